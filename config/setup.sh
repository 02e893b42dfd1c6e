# Finds the tools that ./run needs, and installs the missing ones on Debian and Ubuntu.

say() { echo "run: $*" >&2; }
fail() { say "$@"; exit 1; }
has() { command -v "$1" >/dev/null; }
has_library() { [[ $(PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null) == *"$1"* ]]; }

# Sets JAVA_HOME to the first JDK of version 25 or later in the usual places.
find_jdk() {
    local home major
    for home in "${JAVA_HOME:-}" "$(dirname "$(dirname "$(readlink -f "$(command -v javac)")")")" /usr/lib/jvm/* \
        /opt/*jdk* ~/.sdkman/candidates/java/* ~/.jdks/* {,~}/Library/Java/JavaVirtualMachines/*/Contents/Home; do
        [[ -x $home/bin/javac && -f $home/release ]] || continue
        major=$(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$home/release")
        if ((${major:-0} >= 25)); then
            export JAVA_HOME=$home
            return 0
        fi
    done
    return 1
}

# Prints the Debian packages that are missing from one group.
missing() {
    case $1 in
    jdk) find_jdk || echo openjdk-25-jdk-headless ;;
    build)
        has mvn || echo maven
        has cmake || echo cmake
        has make || echo make
        has cc || echo gcc libc6-dev
        ;;
    lint) has clang-format || echo clang-format ;;
    cross)
        has x86_64-linux-gnu-gcc || echo gcc-x86-64-linux-gnu libc6-dev-amd64-cross
        has aarch64-linux-gnu-gcc || echo gcc-aarch64-linux-gnu libc6-dev-arm64-cross
        has x86_64-w64-mingw32-gcc || echo gcc-mingw-w64-x86-64-win32
        has clang || echo clang
        has ld.lld || echo lld
        has llvm-nm || echo llvm
        ;;
    emulators)
        has qemu-aarch64 && has qemu-x86_64 || echo qemu-user
        has wine || echo wine wine64
        ;;
    peers) # For the mesh benchmarks. Where there is no apt, the other benchmarks still run.
        ! has apt-get || has_library libembree || echo libembree-dev
        ! has apt-get || [[ -f /usr/share/glmark2/models/bunny.obj ]] || echo glmark2-data
        ;;
    opengl) # Mesa draws without a display or a GPU.
        [[ $OSTYPE != linux* ]] || { has_library libEGL.so.1 && has_library libGL.so.1 && has_library libOpenGL.so.0 &&
            { has_library libEGL_mesa.so || has_library libEGL_nvidia.so; }; } ||
            echo libegl1 libegl-mesa0 libgl1-mesa-dri libgl1 libopengl0
        ;;
    esac
}

# need GROUP...
need() {
    local group packages=() sudo=()
    for group in "$@"; do packages+=($(missing "$group")); done
    if ((${#packages[@]})); then
        ((EUID == 0)) || sudo=(sudo --non-interactive)
        has apt-get && "${sudo[@]}" true 2>/dev/null ||
            fail "please install these packages, or your system's equivalents: ${packages[*]}"
        say "installing ${packages[*]}"
        "${sudo[@]}" apt-get -qq update >&2 || say "could not update the package lists; trying with the old ones"
        "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq install --no-install-recommends "${packages[@]}" \
            >&2 </dev/null || fail "could not install ${packages[*]}; any JDK 25 or later will do, through JAVA_HOME"
    fi
    find_jdk || fail "no JDK 25 or later found: install one, or set JAVA_HOME"
}
