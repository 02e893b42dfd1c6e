package dev.vecbridge;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.vecbridge.math.Angle;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> ORDER = Stream.of(
                    "math", "color", "geometry", "kernel", "memory", "linalg", "mesh", "io")
            .map(name -> "dev.vecbridge." + name + "..")
            .toList();
    private static final JavaClasses CORE = new ClassFileImporter()
            .importUrl(Angle.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void everyClassIsInAKnownPackage() {
        classes().should().resideInAnyPackage(ORDER.toArray(String[]::new)).check(CORE);
    }

    @Test
    void aPackageUsesOnlyThoseBeforeIt() {
        for (int i = 1; i < ORDER.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(ORDER.subList(0, i).toArray(String[]::new))
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(ORDER.get(i))
                    .check(CORE);
        }
    }

    @Test
    void onlyTheKernelsCallTheBindings() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.vecbridge.kernel..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.vecbridge.bindings..")
                .check(CORE);
    }

    /** Only a record is read back through its constructor, and so through its checks. */
    @Test
    void everySerializableValueIsARecord() {
        classes()
                .that()
                .implement(Serializable.class)
                .and()
                .areNotAssignableTo(Enum.class)
                .and()
                .areNotAssignableTo(Throwable.class)
                .should()
                .beRecords()
                .check(CORE);
    }

    @Test
    void noStaticFieldCanBeReassigned() {
        fields().that().areStatic().should().beFinal().check(CORE);
    }
}
