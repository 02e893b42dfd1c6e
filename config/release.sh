# The commands of ./run that make and check a release.

repository=$root/target/repository
# The folders whose artifacts are published, apart from the parent's.
published=(native bindings java/core java/stats java/platform)

# Runs Maven's tests of one module, and nothing that ./run test has covered.
only_tests() {
    maven --quiet -Dquick -DskipNativeTests -Dsurefire.failIfNoSpecifiedTests=false --projects "$1" --also-make "${@:2}"
}

# Copies a module's POM and jars. Maven's own deployment would put the time of day into a snapshot's file names.
publish() {
    local name folder file
    name=$(sed -n 's|^  <artifactId>\(.*\)</artifactId>|\1|p' "$root/$1/pom.xml")
    folder=$repository/dev/vecbridge/$name/$version
    mkdir -p "$folder"
    cp "$root/$1/pom.xml" "$folder/$name-$version.pom"
    [[ ! -d $root/$1/target ]] || find "$root/$1/target" -maxdepth 1 -name "$name-$version*.jar" -exec cp {} "$folder" \;
    for file in "$folder"/*; do
        sha1sum <"$file" | cut -d' ' -f1 >"$file.sha1"
    done
}

run_package() {
    need jdk build cross
    local module
    maven --quiet -Prelease -Dquick -Dmaven.test.skip -DskipTests --projects "$(IFS=,; echo "${published[*]}")" --also-make \
        clean package >&2
    for module in . "${published[@]}"; do publish "$module"; done
    say "the Maven repository is $repository"
}

run_test_platforms() {
    need emulators
    run_package
    say "running the C tests on the packaged libraries"
    WINEPREFIX=$root/target/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml=' \
        cmake -DOUT="$root/native/target/platforms" -DRUN_TESTS=ON -P "$root/native/cmake/AllPlatforms.cmake"
    say "building consumer projects"
    only_tests tests/integration test -Dtest='*Packaged' -Dvecbridge.repository="$repository"
    [[ $(uname -m) == x86_64 ]] || return 0
    local cpu jvm=$root/target/emulated/bin/java
    mkdir -p "${jvm%/*}"
    for cpu in Nehalem:sse2 Haswell:avx2; do
        say "running the kernel tests on an emulated ${cpu%:*}"
        printf '#!/usr/bin/env bash\nexec qemu-x86_64 -cpu %q,check=off %q "$@"\n' "${cpu%:*}" "$JAVA_HOME/bin/java" >"$jvm"
        chmod +x "$jvm"
        only_tests java/core test -Dtest='dev/vecbridge/kernel/**/*Test' -DskipJavaBackend -Djvm="$jvm" \
            -Dvecbridge.expectedIsa="${cpu#*:}"
    done
}

run_compat() {
    (($# == 1)) || fail "usage: ./run compat COMMIT"
    git -C "$root" rev-parse --quiet --verify "$1^{commit}" >/dev/null || fail "there is no commit $1"
    need jdk build
    local old=$root/target/compat module name options=(--quiet -Dquick -DskipNative -Dmaven.test.skip -DskipTests)
    rm -rf "$old"
    mkdir -p "$old"
    git -C "$root" archive "$1" | tar -x -C "$old"
    for module in "${published[@]}"; do
        # Only modules that export a package to users, and that the old commit has.
        grep -qs 'exports [a-z.]*;' "$old/$module/src/main/java/module-info.java" || continue
        say "comparing $module"
        pom=$old/pom.xml maven "${options[@]}" --projects "$module" --also-make package >&2
        build "$module"
        name=$(sed -n 's|^  <artifactId>\(.*\)</artifactId>|\1|p' "$root/$module/pom.xml")
        pom=$root/config/japicmp.xml maven --quiet exec:exec \
            -Dold="$(ls "$old/$module/target/$name"-*[0-9T].jar)" -Dnew="$root/$module/target/$name-$version.jar" \
            -Dpackages="$(sed -n 's/ *exports \([a-z.]*\);/\1/p' "$old/$module/src/main/java/module-info.java" | paste -sd';')" ||
            fail "the API of $module is not compatible with $1"
    done
    say "programs written against $1 keep working"
}

run_jextract() {
    local tool=${JEXTRACT:-jextract} out=$root/target/jextract
    has "$tool" || fail "jextract was not found: get it from https://jdk.java.net/jextract/, and put it on PATH or in JEXTRACT"
    need jdk build
    "$tool" --version >&2
    rm -rf "$out"
    "$tool" --output "$out" --target-package extracted --header-class-name Vecbridge "$root/native/include/vecbridge.h"
    only_tests bindings test -Dtest=JextractComparison -Dvecbridge.jextract="$out"
    say "the bindings agree with jextract's, which are in $out"
}
