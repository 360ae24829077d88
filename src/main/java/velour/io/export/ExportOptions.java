package velour.io.export;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeSet;
import velour.engine.Timeline;
import velour.machine.OneBitMachine;
import velour.machine.spectrum.SpectrumMachine;
import velour.machine.spectrum.SpectrumOptions;
import velour.machine.table.Machines;
import velour.signal.PcmConverter;
import velour.signal.Speaker;
import velour.song.Song;
import velour.song.TextFormat;
import velour.zx.GameOptions;
import velour.zx.Machine;
import velour.zx.Player;

/** How to export, immutably: start from {@link #defaults} and change what you need. */
public final class ExportOptions {
    private int rate = 44_100;
    private int depth = 16;
    private Speaker speaker = Speaker.NONE;
    private double fade;
    private boolean exact;
    private int loops;
    private List<Integer> channels = List.of();
    private boolean stems;
    private OptionalInt bitRate = OptionalInt.empty();
    private Optional<OneBitMachine> machine = Optional.empty();
    private OptionalInt stemsOf = OptionalInt.empty();
    private SpectrumOptions spectrum = SpectrumOptions.DEFAULT;

    private ExportOptions() {}

    /** Returns one pass of all channels; a WAV is 44.1 kHz and 16-bit. */
    public static ExportOptions defaults() {
        return new ExportOptions();
    }

    private ExportOptions copy() {
        ExportOptions copy = new ExportOptions();
        copy.rate = rate;
        copy.depth = depth;
        copy.speaker = speaker;
        copy.fade = fade;
        copy.exact = exact;
        copy.loops = loops;
        copy.channels = channels;
        copy.stems = stems;
        copy.bitRate = bitRate;
        copy.machine = machine;
        copy.stemsOf = stemsOf;
        copy.spectrum = spectrum;
        return copy;
    }

    /** Sets a WAV's sample rate in Hz. */
    public ExportOptions withRate(int rate) {
        TextFormat.checkRange("the sample rate", rate, PcmConverter.MIN_RATE, PcmConverter.MAX_RATE);
        ExportOptions copy = copy();
        copy.rate = rate;
        return copy;
    }

    /** Sets a WAV's bits a sample: 16 or 24. */
    public ExportOptions withDepth(int depth) {
        if (depth != 16 && depth != 24) {
            throw new IllegalArgumentException("the depth is " + depth + "; it must be 16 or 24");
        }
        ExportOptions copy = copy();
        copy.depth = depth;
        return copy;
    }

    /** Sets what a WAV is heard through. */
    public ExportOptions withSpeaker(Speaker speaker) {
        ExportOptions copy = copy();
        copy.speaker = speaker;
        return copy;
    }

    /** Fades a WAV out over its last seconds. */
    public ExportOptions withFade(double seconds) {
        TextFormat.checkRange("the fade in seconds", seconds, 0, Timeline.MAX_SECONDS);
        ExportOptions copy = copy();
        copy.fade = seconds;
        return copy;
    }

    /** Makes a WAV the stream itself: 8-bit, two levels, at the bit rate. */
    public ExportOptions withExact(boolean exact) {
        ExportOptions copy = copy();
        copy.exact = exact;
        return copy;
    }

    /** Adds passes of the loop. */
    public ExportOptions withLoops(int loops) {
        TextFormat.checkRange("the number of loops", loops, 0, Integer.MAX_VALUE);
        ExportOptions copy = copy();
        copy.loops = loops;
        return copy;
    }

    /** Picks channels, numbered from 1; none means all. */
    public ExportOptions withChannels(List<Integer> channels) {
        for (int channel : channels) {
            TextFormat.checkRange("a channel number", channel, 1, Song.MAX_CHANNELS);
        }
        ExportOptions copy = copy();
        copy.channels = List.copyOf(new TreeSet<>(channels));
        return copy;
    }

    /** Writes a file for each channel. */
    public ExportOptions withStems(boolean stems) {
        ExportOptions copy = copy();
        copy.stems = stems;
        return copy;
    }

    /** Overrides the song's bit rate. */
    public ExportOptions withBitRate(int bitRate) {
        TextFormat.checkRange("the bit rate", bitRate, Song.MIN_BIT_RATE, Song.MAX_BIT_RATE);
        ExportOptions copy = copy();
        copy.bitRate = OptionalInt.of(bitRate);
        return copy;
    }

    /** Picks the Spectrum that a program is for (48K); in the other formats, gives the bits of its engine. */
    public ExportOptions withZx(Machine machine) {
        return withMachine(SpectrumMachine.of(machine));
    }

    /** Picks a program's player. Without it a song gets the engine, and a stream the stream player. */
    public ExportOptions withPlayer(Player player) {
        return with(spectrum.withPlayer(player));
    }

    /** Sets the address of a program: 32768, or above. */
    public ExportOptions withOrg(int address) {
        return with(spectrum.withOrigin(address));
    }

    /** Sets the address of a program from text: decimal, or hex after {@code 0x}, {@code $} or {@code #}. */
    public ExportOptions withOrg(String address) {
        return with(spectrum.withOrigin(address));
    }

    /** Sets how a program treats the game that calls it, and how its source is written. */
    public ExportOptions withGame(GameOptions game) {
        return with(spectrum.withGame(game));
    }

    private ExportOptions with(SpectrumOptions changed) {
        ExportOptions copy = copy();
        copy.spectrum = changed;
        return copy;
    }

    /** Picks the machine that a program is for; in the other formats, gives the bits that it plays. */
    ExportOptions withMachine(OneBitMachine chosen) {
        ExportOptions copy = copy();
        copy.machine = Optional.of(chosen);
        return copy;
    }

    /** Picks one channel as a stem of the mix that a mask's channels make. */
    ExportOptions asStem(int channel, int mask) {
        ExportOptions copy = withChannels(List.of(channel));
        copy.stemsOf = OptionalInt.of(mask);
        return copy;
    }

    OptionalInt stemsOf() {
        return stemsOf;
    }

    /** Returns the machine whose sound is wanted; empty for the desktop's. */
    Optional<OneBitMachine> machine() {
        return machine;
    }

    /** Returns the machine that makes a program, with the options that are its own. */
    OneBitMachine programMachine() {
        return spectrum.applyTo(machine.orElse(Machines.DEFAULT));
    }

    int rate() {
        return rate;
    }

    int depth() {
        return depth;
    }

    Speaker speaker() {
        return speaker;
    }

    double fade() {
        return fade;
    }

    boolean exact() {
        return exact;
    }

    int loops() {
        return loops;
    }

    List<Integer> channels() {
        return channels;
    }

    boolean stems() {
        return stems;
    }

    OptionalInt bitRate() {
        return bitRate;
    }
}
