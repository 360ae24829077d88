package velour.zx;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import velour.noise.LfsrTaps;
import velour.noise.Quantizer;
import velour.song.Channel;
import velour.song.Instrument;
import velour.song.Mix;
import velour.song.Notes;
import velour.song.Oscillator;
import velour.song.Oscillators;
import velour.song.Patch;
import velour.song.Pattern;
import velour.song.Song;
import velour.song.TextFormat;
import velour.song.Timing;
import velour.song.VoiceParameters;
import velour.song.VoiceType;

/** Seeded sound effects of the usual sorts: a few notes that fade, slide or wobble, on one channel or two. */
final class RandomEffects {
    private final Random random;

    RandomEffects(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    Patch pulse() {
        return Patch.of(VoiceType.PULSE).with(VoiceParameters.DUTY, pick(0.5, 0.5, 0.35, 0.25, 0.125, 0.75));
    }

    /** Returns any voice that has a pitch. */
    Patch pitched() {
        Oscillators two = Oscillators.of(new Oscillator(1, 0.5), new Oscillator(pick(1.26, 1.5, 2.0, 2.7), 0.3));
        return pick(
                pulse(),
                pulse(),
                Patch.of(VoiceType.PULSE).with(VoiceParameters.PIN_WIDTH, 200.0),
                Patch.of(VoiceType.RING)
                        .with(VoiceParameters.OSCILLATORS, two)
                        .with(VoiceParameters.DETUNE, pick(0.0, 30.0)),
                Patch.of(VoiceType.LFSR)
                        .with(VoiceParameters.TAPS, pick(LfsrTaps.TIA4, LfsrTaps.TIA5, LfsrTaps.GAMEBOY_SHORT)));
    }

    Patch noise() {
        return pick(
                Patch.of(VoiceType.LFSR),
                Patch.of(VoiceType.LFSR),
                Patch.of(VoiceType.GRAINY).with(VoiceParameters.WINDOW, pick(0.6, 0.9)),
                Patch.of(VoiceType.NOISE).with(VoiceParameters.QUANTIZER, Quantizer.THRESHOLD),
                velvet(VoiceType.COVN),
                velvet(VoiceType.CARN),
                velvet(VoiceType.CTRN));
    }

    private Patch velvet(VoiceType type) {
        return Patch.of(type).with(VoiceParameters.PULSE_WIDTH, pick(10.0, 30.0, 80.0));
    }

    /** Returns an effect of 0.2 to 0.6 seconds with a channel for each voice. Every pass of its pattern is the same. */
    Song effect(Patch... voices) {
        double tickRate = pick(50.0, 50.0, 100.0, 100.0, 240.0, 600.0);
        int speed = (int) Math.round(tickRate * pick(0.04, 0.06, 0.1));
        int rows = 5 + random.nextInt(2);
        List<Instrument> instruments = new ArrayList<>();
        for (Patch voice : voices) {
            instruments.add(ZxSongs.instrument(voice, volume(Math.min(250, rows * speed))));
        }
        String[] lines = IntStream.range(0, rows)
                .mapToObj(row -> IntStream.range(0, voices.length)
                        .mapToObj(channel -> cell(voices[channel], channel, row, tickRate))
                        .collect(Collectors.joining("|")))
                .toArray(String[]::new);
        Song song = Song.of(instruments, List.of(Pattern.of(lines)))
                .withTiming(new Timing(pick(43_750, 96_000), tickRate, List.of(speed)));
        return song.withChannel(
                voices.length - 1, Channel.named("").withMix(pick(Mix.XOR, Mix.XOR, Mix.OR, Mix.REPLACE)));
    }

    private String volume(int ticks) {
        int length = 2 + ticks / 2 + random.nextInt(ticks / 2);
        double curve = pick(0.0, 0.5, 1.0, 1.0, 2.0);
        return IntStream.range(0, length)
                .mapToObj(i -> "" + Math.round(15 * Math.pow(1 - i / (length - 1.0), curve)))
                .collect(Collectors.joining(" "));
    }

    private String cell(Patch voice, int channel, int row, double tickRate) {
        if (row > 0 && random.nextInt(3) > 0) {
            return "...";
        }
        boolean register = voice.type() == VoiceType.LFSR
                && voice.get(VoiceParameters.TAPS).isTonal();
        int note = register
                ? 24 + random.nextInt(24)
                : voice.type().isVelvet() ? 66 + random.nextInt(24) : 42 + random.nextInt(42);
        String slide = TextFormat.hex(1 + (int) (random.nextInt(1600) / tickRate));
        return Notes.name(note) + " " + TextFormat.hex(channel) + " F "
                + pick("0100", "0100", "01" + slide, "02" + slide);
    }
}
