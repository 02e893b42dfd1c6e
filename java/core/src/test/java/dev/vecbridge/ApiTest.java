package dev.vecbridge;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.vecbridge.math.Angle;
import java.io.Serializable;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Rules that hold across the whole exported API. */
class ApiTest {
    private static final List<Class<?>> EXPORTED = new ClassFileImporter()
            .importUrl(Angle.class.getProtectionDomain().getCodeSource().getLocation()).stream()
                    .filter(type -> type.getPackageName().matches("dev\\.vecbridge\\.\\w+"))
                    .<Class<?>>map(JavaClass::reflect)
                    .filter(type -> Modifier.isPublic(type.getModifiers()))
                    .filter(type -> !type.isMemberClass()
                            || Modifier.isPublic(type.getEnclosingClass().getModifiers()))
                    .toList();

    private static final Pattern PRECISION = Pattern.compile(
            "[Ff]loat|[Dd]ouble|(?<=[0-9N]|Quat|Complex|Rgba|Hs[lv]a|Lu|Cholesky|Qr|Svd|Eigen)[fd](?![a-z])");

    /** Exchanges the two precisions in a name or a signature. */
    private static String twin(String text) {
        return PRECISION.matcher(text).replaceAll(word -> switch (word.group()) {
            case "float" -> "double";
            case "double" -> "float";
            case "Float" -> "Double";
            case "Double" -> "Float";
            default -> word.group().equals("f") ? "d" : "f";
        });
    }

    /** A tolerance is a {@code double} in both precisions, so this leaves out which of the two a type has. */
    private static List<String> members(Class<?> type) {
        return Stream.<Object[]>of(type.getConstructors(), type.getFields(), type.getMethods())
                .flatMap(Arrays::stream)
                .map(Object::toString)
                .filter(member -> !member.contains("PackedArray") && !member.contains("PaddedMatArray"))
                .map(member -> Pattern.compile("\\w+")
                        .matcher(member)
                        .replaceAll(word -> Collections.min(List.of(word.group(), twin(word.group())))))
                .sorted()
                .toList();
    }

    /** The two exceptions are GPU formats: nothing packs doubles, and std140 pads other matrices of them. */
    @Test
    void whatExistsInFloatExistsInDouble() {
        Map<String, Class<?>> byName = EXPORTED.stream().collect(Collectors.toMap(Class::getName, type -> type));
        List<Class<?>> twins = EXPORTED.stream()
                .filter(type -> !twin(type.getName()).equals(type.getName()))
                .toList();
        for (Class<?> type : twins) {
            Class<?> other = byName.get(twin(type.getName()));
            assertNotNull(other, type + " has no twin");
            assertEquals(members(type), members(other), type.getName());
        }
        assertTrue(twins.size() > 300, "only " + twins.size());
    }

    @Test
    void everyValueIsSerializableParsesAndConverts() {
        List<Class<?>> values = EXPORTED.stream()
                .filter(type -> type.isRecord() && !type.isMemberClass())
                .filter(type -> type.getPackageName().matches(".*(math|color|geometry)"))
                .toList();
        for (Class<?> type : values) {
            assertTrue(Serializable.class.isAssignableFrom(type), type.getName());
            assertDoesNotThrow(() -> type.getMethod("parse", CharSequence.class));
            if (!twin(type.getName()).equals(type.getName())
                    && !type.getSimpleName().startsWith("Hit")) {
                assertDoesNotThrow(() -> type.getMethod("toFloat"));
                assertDoesNotThrow(() -> type.getMethod("toDouble"));
            }
        }
        assertTrue(values.size() > 100, "only " + values.size());
    }
}
