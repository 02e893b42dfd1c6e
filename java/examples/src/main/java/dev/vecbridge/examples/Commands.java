package dev.vecbridge.examples;

import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Runs a command of {@code ./run}, so that a failure is one line on standard error and a non-zero exit code. */
final class Commands {
    private Commands() {}

    static int run(Callable<Integer> command, String[] args) {
        CommandLine line = new CommandLine(command).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
        line.getCommandSpec()
                .addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Shows this help.")
                        .build());
        String name = line.getCommandName();
        line.setParameterExceptionHandler((e, given) -> fail(name + ": " + e.getMessage() + " (see --help)", 2));
        line.setExecutionExceptionHandler((e, failed, parsed) -> fail(name + ": " + describe(e), 1));
        return line.execute(args);
    }

    static void requireRange(String option, int value, int most) {
        if (value < 1 || value > most) {
            throw new IllegalArgumentException(option + " must be from 1 to " + most + ", not " + value);
        }
    }

    /** The message of the commonest file errors is only the file's name. */
    static String describe(Exception e) {
        return switch (e) {
            case NoSuchFileException missing -> missing.getFile() + ": no such file";
            case AccessDeniedException denied -> denied.getFile() + ": permission denied";
            default -> Objects.requireNonNullElse(e.getMessage(), e.toString());
        };
    }

    private static int fail(String message, int exitCode) {
        System.err.println(message);
        return exitCode;
    }
}
