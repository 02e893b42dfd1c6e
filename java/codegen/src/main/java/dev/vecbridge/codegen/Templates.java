package dev.vecbridge.codegen;

import freemarker.template.Configuration;
import freemarker.template.TemplateDirectiveModel;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import freemarker.template.TemplateModelException;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Expands FreeMarker templates. Each {@code *.java.ftl} is run once and emits any number of classes, each inside
 * {@code <@source name="qualified.Name">}. Other {@code *.ftl} files are the parts that those include.
 */
final class Templates {
    private Templates() {}

    static List<Source> expand(Path folder) throws IOException {
        List<Source> sources = new ArrayList<>();
        for (Path file : Folders.files(folder, ".java.ftl")) {
            String name = Folders.relative(folder, file);
            try {
                configuration(folder)
                        .getTemplate(name)
                        .process(Map.of("source", collector(name, sources)), Writer.nullWriter());
            } catch (TemplateException e) {
                throw new IllegalStateException(e.getMessage(), e);
            }
        }
        return sources;
    }

    private static TemplateDirectiveModel collector(String origin, List<Source> sources) {
        return (environment, parameters, loopVariables, body) -> {
            Object name = parameters.get("name");
            if (name == null || body == null) {
                throw new TemplateModelException("<@source> needs a name and a body");
            }
            String className = name.toString();
            StringWriter text = new StringWriter();
            text.write("package " + className.substring(0, className.lastIndexOf('.')) + ";\n\n");
            body.render(text);
            sources.add(new Source(className, origin, text.toString()));
        };
    }

    private static Configuration configuration(Path folder) throws IOException {
        Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);
        configuration.setDirectoryForTemplateLoading(folder.toFile());
        configuration.setDefaultEncoding("UTF-8");
        configuration.setLocale(Locale.ROOT);
        configuration.setNumberFormat("computer");
        configuration.setInterpolationSyntax(Configuration.DOLLAR_INTERPOLATION_SYNTAX);
        configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        configuration.setLogTemplateExceptions(false);
        return configuration;
    }
}
