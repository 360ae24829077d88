package velour.cli;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Stack;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import velour.io.FileProblem;
import velour.lab.LabFormat;
import velour.lab.LabParameters;
import velour.lab.NoiseExport;
import velour.lab.NoiseKind;
import velour.lab.NoiseSetting;
import velour.lab.ParameterText;
import velour.lab.Plot;
import velour.song.Parameter;
import velour.song.TextFormat;

/** {@code velour noise}. Each parameter that a kind of noise declares is an option. */
@Command(
        name = "noise",
        description = "Make a noise sequence, or measure its spectrum.",
        footer = {
            "  velour noise covn -o covn.wav --density 4000",
            "  velour noise covn -o shelf.png --polarity 0.5,0.75,0.875,1 --seconds 600",
            "  velour noise pink -o pink.1bit --quantizer density",
            "  velour noise perlin -o wave.wav --frequency 110 --octaves 6 --seed 7"
        })
final class NoiseCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "KIND", completionCandidates = Kinds.class, description = "${COMPLETION-CANDIDATES}.")
    private String kindName;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "A .wav of the samples, a .1bit if they are all 0 or 1, or a .csv or .png of their spectrum."
                    + " For a .png, give a parameter a list of values, such as 1000,2000, to draw a curve for each.")
    private Path output;

    @Option(names = "--seconds", paramLabel = "N", description = "How long it lasts (default: 10).")
    private double seconds = 10;

    @Option(names = "--rate", paramLabel = "HZ", description = "Samples a second (default: 96000).")
    private int rate = NoiseSetting.DEFAULT_RATE;

    @Option(names = "--seed", paramLabel = "N", description = "Picks the random numbers (default: 1).")
    private long seed = 1;

    @Mixin
    private AnalysisOptions spectrum;

    NoiseCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Spec
    void addOptions(CommandSpec command) {
        for (Parameter<?> parameter : parametersByKey().values()) {
            boolean flag = parameter instanceof Parameter.Flag;
            command.addOption(OptionSpec.builder("--" + parameter.key())
                    .type(String.class)
                    .arity(flag ? "0..1" : "1")
                    .fallbackValue("true")
                    .preprocessor((rest, unused, option, info) -> flag && keepKind(rest))
                    .paramLabel(flag ? "BOOL" : parameter instanceof Parameter.Choice ? "NAME" : "N")
                    .description(help(parameter))
                    .build());
        }
    }

    @Override
    public Integer call() throws FileProblem {
        NoiseExport export = OptionChecks.usage(spec, this::plan);
        AnalysisOptions.drawOffScreen();
        try (ProgressLine progress = terminal.progress("Making noise")) {
            export.write(progress);
        }
        return 0;
    }

    private NoiseExport plan() {
        NoiseKind kind = TextFormat.parse(NoiseKind.class, "KIND", kindName);
        LabFormat format = LabFormat.of(output, 1);
        if (spectrum.isGiven() && format != LabFormat.CSV && format != LabFormat.PNG) {
            throw new IllegalArgumentException("--fft does not apply to ." + format.extension() + " files");
        }
        List<NoiseSetting> family = List.of(NoiseSetting.of(kind).withRate(rate).withSeed(seed));
        for (String key : parametersByKey().keySet()) {
            String typed = spec.commandLine().getParseResult().matchedOptionValue("--" + key, null);
            if (typed != null && !restatesBalance(kind, key, typed)) {
                family = vary(family, parameterOf(kind, key), typed);
            }
        }
        return NoiseExport.of(family, seconds, spectrum.window(), output);
    }

    /** The classic velvet kinds have no polarity to set, but it is no mistake to say that theirs is one half. */
    private static boolean restatesBalance(NoiseKind kind, String key, String typed) {
        return key.equals(LabParameters.POLARITY.key())
                && kind.parameters().contains(LabParameters.DENSITY)
                && !kind.parameters().contains(LabParameters.POLARITY)
                && typed.matches("0?\\.50*");
    }

    /** In {@code --unipolar grainy} the next word is the kind, so the flag is given its value here. */
    @SuppressWarnings("JdkObsolete") // picocli's type
    private static boolean keepKind(Stack<String> rest) {
        if (!rest.isEmpty()
                && TextFormat.all(NoiseKind.class).contains(rest.peek().toLowerCase(Locale.ROOT))) {
            rest.push("true");
        }
        return false; // picocli goes on to read it
    }

    /** Returns each setting with each of a list of values. */
    private static List<NoiseSetting> vary(List<NoiseSetting> family, Parameter<?> parameter, String list) {
        List<NoiseSetting> varied = family.stream()
                .flatMap(setting ->
                        Stream.of(list.split(",", -1)).map(text -> ParameterText.apply(setting, parameter, text)))
                .distinct()
                .toList();
        TextFormat.checkRange("the number of curves", varied.size(), 1, Plot.MAX_CURVES);
        return varied;
    }

    private static Parameter<?> parameterOf(NoiseKind kind, String key) {
        return find(kind, key)
                .orElseThrow(() -> new IllegalArgumentException("--" + key + " is for " + kindsWith(key) + "; "
                        + TextFormat.of(kind) + " takes "
                        + kind.parameters().stream()
                                .map(parameter -> "--" + parameter.key())
                                .collect(Collectors.joining(", "))));
    }

    private static Optional<Parameter<?>> find(NoiseKind kind, String key) {
        return kind.parameters().stream()
                .filter(parameter -> parameter.key().equals(key))
                .findFirst();
    }

    private static String kindsWith(String key) {
        List<String> kinds = Stream.of(NoiseKind.values())
                .filter(kind -> find(kind, key).isPresent())
                .map(TextFormat::of)
                .toList();
        return kinds.size() == NoiseKind.values().length ? "every kind" : String.join(", ", kinds);
    }

    private static Map<String, Parameter<?>> parametersByKey() {
        Map<String, Parameter<?>> parameters = new LinkedHashMap<>();
        for (NoiseKind kind : NoiseKind.values()) {
            kind.parameters().forEach(parameter -> parameters.putIfAbsent(parameter.key(), parameter));
        }
        return parameters;
    }

    private static String help(Parameter<?> parameter) {
        String defaults = Stream.of(NoiseKind.values())
                .flatMap(kind -> find(kind, parameter.key()).stream())
                .map(own -> ParameterText.of(own.initial()))
                .distinct()
                .collect(Collectors.joining(" and "));
        return parameter.help() + ". For " + kindsWith(parameter.key()) + ": " + ParameterText.allowed(parameter)
                + " (default: " + defaults + ").";
    }

    /** The kinds' names, for help and shell completion. */
    static final class Kinds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return TextFormat.all(NoiseKind.class).iterator();
        }
    }
}
