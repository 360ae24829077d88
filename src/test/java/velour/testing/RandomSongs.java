package velour.testing;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import velour.random.RandomKind;
import velour.song.Cell;
import velour.song.Channel;
import velour.song.Credits;
import velour.song.Effect;
import velour.song.EffectType;
import velour.song.Instrument;
import velour.song.Macro;
import velour.song.MacroType;
import velour.song.Mix;
import velour.song.Notes;
import velour.song.Order;
import velour.song.Oscillator;
import velour.song.Oscillators;
import velour.song.Parameter;
import velour.song.Patch;
import velour.song.Pattern;
import velour.song.Row;
import velour.song.SampleBits;
import velour.song.Song;
import velour.song.Timing;
import velour.song.VoiceType;

/** Seeded songs of a few seconds at most, which between them use everything a song can hold. */
public final class RandomSongs {
    private static final List<Integer> BIT_RATES = List.of(8000, 11_025, 44_100, 48_000, 96_000, 96_000, 100_003);
    private static final List<Double> TICK_RATES = List.of(50.0, 50.0, 60.0, 59.94, 123.456, 1000.0);
    private static final List<String> TEXTS = List.of(
            "", "Lead", "夜の歌 🎵", "\"quoted\" \\ it's", "two\nlines\r\t\0", "// no /* comment #", "“curly”", "\uD800");

    private final Random random;
    private final List<VoiceType> voices;

    private RandomSongs(long seed, List<VoiceType> voices) {
        // Neighbouring seeds would start Random with nearly the same numbers.
        this.random = new Random(RandomKind.scramble(seed, 0));
        this.voices = voices;
    }

    /** Returns a song that may use any voice. */
    public static Song song(long seed) {
        return song(seed, List.of(VoiceType.values()));
    }

    /** Returns a song that uses only these voices. */
    public static Song song(long seed, List<VoiceType> voices) {
        return new RandomSongs(seed, voices).song();
    }

    private Song song() {
        List<Channel> channels = some(1, 6, () -> new Channel(pick(TEXTS), pick(List.of(Mix.values())), between(1, 4)));
        List<Instrument> instruments = some(1, 6, this::instrument);
        List<Pattern> patterns = some(1, 3, () -> pattern(channels.size(), instruments.size()));
        List<Integer> order = some(1, 4, () -> random.nextInt(patterns.size()));
        return new Song(
                new Credits(pick(TEXTS), pick(TEXTS), pick(TEXTS)),
                new Timing(pick(BIT_RATES), pick(TICK_RATES), some(1, 3, () -> between(1, 6))),
                random.nextLong(),
                channels,
                instruments,
                patterns,
                new Order(order, between(Order.NO_LOOP, order.size() - 1)));
    }

    private Instrument instrument() {
        Patch patch = Patch.of(pick(voices));
        for (Parameter<?> parameter : patch.type().parameters()) {
            patch = parameter instanceof Parameter.Recording || random.nextBoolean() ? vary(patch, parameter) : patch;
        }
        Instrument instrument = Instrument.of(pick(TEXTS), patch);
        for (MacroType type : MacroType.values()) {
            if (oneIn(3)) {
                int scale = type.min() < 0 && !oneIn(8) ? 10 : 1;
                List<Integer> values = some(1, 8, () -> between(type.min() / scale, type.max() / scale));
                instrument = instrument.withMacro(type, new Macro(values, between(-1, 9), between(-1, 9)));
            }
        }
        return instrument;
    }

    private <T> Patch vary(Patch patch, Parameter<T> parameter) {
        return patch.with(parameter, parameter.cast(value(parameter)));
    }

    private Object value(Parameter<?> parameter) {
        if (parameter instanceof Parameter.Real real) {
            return real.min() + (real.max() - real.min()) * share(real.max() > 1000);
        } else if (parameter instanceof Parameter.Whole whole) {
            return (int) (whole.min() + ((double) whole.max() - whole.min()) * share(whole.max() > 1000));
        } else if (parameter instanceof Parameter.Choice<?> choice) {
            return pick(choice.choices());
        } else if (parameter instanceof Parameter.Bank) {
            return new Oscillators(some(2, 6, () -> new Oscillator(0.25 + 8 * share(false), share(false))));
        } else if (parameter instanceof Parameter.Recording) {
            byte[] bytes = new byte[200];
            random.nextBytes(bytes);
            return SampleBits.of(bytes, oneIn(10) ? 0 : between(1, 1600));
        }
        return random.nextBoolean();
    }

    /** Often returns an end of the range. Of a wide range, the low part is the one in use. */
    private double share(boolean wide) {
        double share = oneIn(5) ? random.nextInt(2) : random.nextDouble();
        return wide ? StrictMath.pow(share, 8) : share;
    }

    private Pattern pattern(int channels, int instruments) {
        return new Pattern(pick(TEXTS), some(1, 12, () -> new Row(some(channels, channels, () -> cell(instruments)))));
    }

    private Cell cell(int instruments) {
        if (oneIn(3)) {
            return Cell.EMPTY;
        }
        return new Cell(
                oneIn(3) ? between(Notes.RELEASE, Notes.NONE) : between(Notes.LOWEST, Notes.HIGHEST),
                oneIn(30) ? instruments : between(Cell.NONE, instruments - 1),
                oneIn(2) ? Cell.NONE : between(0, Cell.MAX_VOLUME),
                some(0, oneIn(4) ? Cell.MAX_EFFECTS : 1, this::effect));
    }

    private Effect effect() {
        EffectType type = pick(List.of(EffectType.values()));
        return switch (type) {
            case JUMP, BREAK, END -> oneIn(6) ? new Effect(type, between(0, 5)) : Effect.NONE;
            case SPEED, RETRIGGER, CUT, DELAY, LEGATO -> new Effect(type, between(0, 7));
            case TEMPO -> new Effect(type, between(100, 255));
            default -> new Effect(type, oneIn(4) ? 0 : between(0, 255));
        };
    }

    private <T> List<T> some(int min, int max, Supplier<T> maker) {
        return Stream.generate(maker).limit(between(min, max)).toList();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private int between(int min, int max) {
        return min + random.nextInt(max - min + 1);
    }

    private boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }
}
