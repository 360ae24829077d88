package velour.zx;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import velour.noise.LfsrTaps;
import velour.song.Channel;
import velour.song.Instrument;
import velour.song.Macro;
import velour.song.MacroType;
import velour.song.Mix;
import velour.song.Notes;
import velour.song.Order;
import velour.song.Patch;
import velour.song.Pattern;
import velour.song.SampleBits;
import velour.song.Song;
import velour.song.TextFormat;
import velour.song.Timing;
import velour.song.VoiceParameters;
import velour.song.VoiceType;
import velour.testing.Songs;

/** Songs for the Spectrum's tests. */
public final class ZxSongs {
    private static final String[] EFFECTS = {
        "0037", "0000", "0108", "0100", "0210", "0200", "0320", "0300", "0446", "0400", "0748", "0700", "0A02", "0A20",
        "0A00", "0C02", "1240", "12C0", "E590", "EA01", "EA00", "EC02", "ED01", "0F03", "0F07", "F060", "F0C8", "EC60",
        "ED20", "0B00", "0B02", "0D01", "0D03", "FF00"
    };

    private ZxSongs() {}

    static Instrument instrument(Patch voice, String volume) {
        return Instrument.of(TextFormat.of(voice.type()), voice).withMacro(MacroType.VOLUME, Macro.parse(volume));
    }

    static Patch sample(Random random, int length, boolean loops) {
        byte[] bytes = new byte[(length + 7) / 8];
        random.nextBytes(bytes);
        return Patch.of(VoiceType.SAMPLE)
                .with(VoiceParameters.BITS, SampleBits.of(bytes, length))
                .with(VoiceParameters.LOOP, loops);
    }

    /** Returns a short song with any of the engine's voices, mixes and effects. */
    static Song random(long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        List<Instrument> instruments = Stream.of(
                        "PULSE PULSE COVN CARN CTRN LFSR LFSR GRAINY RING SAMPLE SAMPLE NOISE PERLIN".split(" "))
                .map(type -> randomInstrument(VoiceType.valueOf(type), random))
                .toList();
        int channels = 1 + random.nextInt(8);
        double plain = random.nextDouble() * 1.3;
        List<int[]> palettes = Stream.generate(() -> random.nextDouble() < plain
                        ? new int[] {0, 1}
                        : random.ints(1 + random.nextInt(4), 0, instruments.size())
                                .toArray())
                .limit(channels)
                .toList();
        List<Pattern> patterns = Stream.generate(() -> Pattern.of(Stream.generate(() -> palettes.stream()
                                .map(palette -> randomCell(palette, random))
                                .collect(Collectors.joining("|")))
                        .limit(1 + random.nextInt(8))
                        .toArray(String[]::new)))
                .limit(3)
                .toList();
        Song song = Song.of(instruments, patterns).withSeed(seed);
        boolean mixes = random.nextBoolean();
        for (int i = 0; mixes && i < song.channels().size(); i++) {
            song = song.withChannel(i, Channel.named("").withMix(pick(random, Mix.values())));
        }
        double tickRate = pick(random, new Double[] {12.5, 50.0, 50.0, 60.0, 123.4, 250.0, 1000.0});
        return song.withTiming(new Timing(96_000, tickRate, List.of(1 + random.nextInt(6), 1 + random.nextInt(6))))
                .withOrder(new Order(random.ints(5, 0, 3).boxed().toList(), random.nextInt(5) - 1));
    }

    private static <T> T pick(Random random, T[] choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static Instrument randomInstrument(VoiceType type, Random random) {
        Patch voice = switch (type) {
            case LFSR -> Patch.of(type).with(VoiceParameters.TAPS, pick(random, LfsrTaps.values()));
            case SAMPLE -> sample(random, random.nextInt(1500), random.nextInt(3) == 0);
            case PULSE -> Patch.of(type).with(VoiceParameters.PIN_WIDTH, random.nextInt(2) * 150.0);
            default -> Patch.of(type);
        };
        return instrument(voice, pick(random, new String[] {"15", "15 12 8 4 0", "0 0 9 | 15 7 / 5 2", "| 15 0"}))
                .withMacro(MacroType.ARPEGGIO, Macro.parse(pick(random, new String[] {"0", "0", "24 12 0", "| 0 7"})))
                .withMacro(MacroType.TIMBRE, random.nextInt(3) == 0 ? Macro.parse("| 0 20 100 180 255") : Macro.NONE);
    }

    private static String randomCell(int[] palette, Random random) {
        String effect = random.nextInt(4) == 0 ? pick(random, EFFECTS) : "....";
        if (random.nextBoolean()) {
            return pick(random, new String[] {"...", "...", "...", "OFF", "==="}) + " .. . " + effect;
        }
        String volume = pick(random, new String[] {"F", "F", "9", "3"});
        return String.join(
                " ",
                Notes.name(random.nextInt(120)),
                TextFormat.hex(palette[random.nextInt(palette.length)]),
                volume,
                effect);
    }

    /** Returns a note on each of so many pulse channels, and after them a channel that takes each voice in turn. */
    static Song band(int pulses, Patch... drums) {
        List<Instrument> instruments = new ArrayList<>(List.of(Songs.SQUARE));
        List<String> rows = new ArrayList<>();
        for (Patch drum : drums) {
            String chord = IntStream.range(0, pulses)
                    .mapToObj(i -> Notes.name(36 + 7 * i + rows.size()) + " 00|")
                    .collect(Collectors.joining());
            rows.add(chord + "C-5 " + TextFormat.hex(instruments.size()));
            instruments.add(Instrument.of("", drum));
        }
        return Song.of(instruments, List.of(Pattern.of(rows.toArray(String[]::new))));
    }

    /** Returns three minutes on four channels, with vibrato, arpeggios, drums and swing, in 16 different patterns. */
    public static Song threeMinutes() {
        Patch pulse = Patch.of(VoiceType.PULSE);
        List<Instrument> instruments = List.of(
                instrument(pulse.with(VoiceParameters.DUTY, 0.3), "15 14 13 12 11 10 / 6 3 0"),
                instrument(pulse.with(VoiceParameters.DUTY, 0.2), "12 11 10 9 8 7 6 5 4"),
                instrument(pulse, "15 13 11 9 8"),
                instrument(pulse, "15 15 12 8 0").withMacro(MacroType.ARPEGGIO, Macro.parse("12 5 0 -5")),
                instrument(Patch.of(VoiceType.LFSR), "15 12 9 6 4 2 0"),
                instrument(Patch.of(VoiceType.COVN), "15 9 4 0"));
        int[] scale = {0, 2, 3, 5, 7, 8, 10, 12, 14, 15, 17, 19};
        String[] drums = {"C-2 03 F", "C-7 05 8", "C-7 05 C", "...", "G-5 04 F", "...", "C-7 05 C", "C-7 05 8"};
        Random random = new Random(3);
        List<Pattern> patterns = new ArrayList<>();
        while (patterns.size() < 16) {
            String[] rows = new String[64];
            int root = 0;
            for (int row = 0; row < rows.length; row++) {
                root = row % 16 == 0 ? scale[random.nextInt(7)] : root;
                String lead = Notes.name(57 + scale[random.nextInt(scale.length)]) + " 00 F 0446";
                String chord = Notes.name(45 + root) + " 01 C " + (root % 2 == 0 ? "0037" : "0047");
                rows[row] = String.join(
                        "|",
                        pick(random, new String[] {lead, lead, "...", "...", "==="}),
                        row % 4 == 2 ? chord : "...",
                        row % 2 == 0 ? Notes.name(21 + root + 12 * random.nextInt(2)) + " 02 F" : "...",
                        random.nextInt(10) == 0 ? pick(random, drums) : drums[row % 8]);
            }
            patterns.add(Pattern.of(rows));
        }
        return Song.of(instruments, patterns)
                .withTiming(Timing.DEFAULT.withSpeed(List.of(7, 5)))
                .withOrder(
                        new Order(IntStream.range(0, 24).mapToObj(i -> i % 16).toList(), 2));
    }
}
