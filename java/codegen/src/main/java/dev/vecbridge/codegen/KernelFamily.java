package dev.vecbridge.codegen;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The kernels of one Java interface: those of one precision between a family tag of the header and the next.
 *
 * @param name the last part of its package's name
 * @param precision {@code Float}, {@code Double}, or nothing
 * @param summary what its kernels do
 * @param constants the macros that start with {@link #constantPrefix}
 * @param kernels its methods
 */
record KernelFamily(String name, String precision, String summary, List<String> constants, List<Kernel> kernels) {
    private static final Pattern TAG = Pattern.compile("/\\* @family (\\w+): (.*) \\*/");
    private static final String BY_HAND = "none";

    static List<KernelFamily> in(String header) {
        List<KernelFamily> families = new ArrayList<>();
        List<MatchResult> tags = TAG.matcher(header).results().toList();
        for (int i = 0; i < tags.size(); i++) {
            MatchResult tag = tags.get(i);
            int end = i + 1 < tags.size() ? tags.get(i + 1).start() : header.length();
            if (!tag.group(1).equals(BY_HAND)) {
                families.addAll(of(tag.group(1), tag.group(2), Header.parse(header.substring(tag.end(), end))));
            }
        }
        return families;
    }

    private static List<KernelFamily> of(String name, String summary, Header section) {
        List<Kernel> kernels = section.functions().stream().map(Kernel::new).toList();
        List<String> constants = section.constants().keySet().stream()
                .filter(constant -> constant.startsWith(constantPrefix(name)))
                .toList();
        return kernels.stream()
                .map(Kernel::precision)
                .distinct()
                .map(precision -> new KernelFamily(
                        name,
                        precision,
                        summary,
                        constants,
                        kernels.stream()
                                .filter(kernel -> kernel.precision().equals(precision))
                                .toList()))
                .toList();
    }

    static String constantPrefix(String family) {
        return "VB_" + family.toUpperCase(Locale.ROOT) + "_";
    }

    String interfaceName() {
        return precision + Names.capitalized(name) + "Kernels";
    }
}
