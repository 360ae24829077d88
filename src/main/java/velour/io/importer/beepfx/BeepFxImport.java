package velour.io.importer.beepfx;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import velour.io.importer.beepfx.BeepFxBlock.BlockKind;
import velour.io.importer.beepfx.BeepFxReader.BeepFxEffect;
import velour.io.importer.common.ConvertedSong;
import velour.io.importer.common.ImportLosses;
import velour.io.importer.common.ImportRefusal;
import velour.io.importer.common.ParsedPiece;
import velour.io.importer.common.TimedMacros;
import velour.song.Cell;
import velour.song.Channel;
import velour.song.Credits;
import velour.song.Effect;
import velour.song.EffectType;
import velour.song.Instrument;
import velour.song.Macro;
import velour.song.MacroType;
import velour.song.Notes;
import velour.song.Patch;
import velour.song.Pattern;
import velour.song.Row;
import velour.song.Song;
import velour.song.TextFormat;
import velour.song.Timing;
import velour.song.VoiceParameters;
import velour.song.VoiceType;

/**
 * Makes a song of each effect in a BeepFX project: one channel, a row for each block, and slides as macros.
 *
 * @hidden
 */
public final class BeepFxImport {
    private static final int MAX_SECONDS = 600;
    /** The {@code lfsr} voice's clock, as a multiple of its note's frequency. */
    private static final int NOISE_CLOCK = 16;

    private static final int IN_TUNE = 0x80;

    private final BeepFxEffect effect;
    private final ImportLosses losses = new ImportLosses();
    private final List<Instrument> instruments = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    /** What the channel remembers. */
    private int speed;

    private int finePitch = IN_TUNE;
    private int firstSpeed;

    private BeepFxImport(BeepFxEffect effect) {
        this.effect = effect;
    }

    /** Reads a project's effects. */
    public static List<ParsedPiece> read(byte[] bytes) {
        return BeepFxReader.read(bytes).stream()
                .map(effect -> new ParsedPiece(effect.name(), settings -> new BeepFxImport(effect).convert()))
                .toList();
    }

    private ConvertedSong convert() {
        List<BlockTiming> blocks = effect.blocks().stream()
                .filter(block -> block.kind() != BlockKind.SAMPLE)
                .map(BlockTiming::new)
                .toList();
        losses.add(
                "Left out %s: samples are not imported.",
                "sample block", effect.blocks().size() - blocks.size());
        double seconds = blocks.stream().mapToDouble(BlockTiming::seconds).sum();
        if (seconds > MAX_SECONDS) {
            throw tooLarge("lasts " + Math.round(seconds) + " seconds; the limit is " + MAX_SECONDS);
        }
        int ticks = addBlocks(blocks);
        if (rows.isEmpty()) {
            addRow(Cell.EMPTY, 1);
        }
        // The blocks' lengths were rounded, and this rate makes their sum exact.
        double rate = ticks == 0
                ? Timing.MAX_TICK_RATE
                : Math.max(Timing.MIN_TICK_RATE, Math.min(Timing.MAX_TICK_RATE, TimedMacros.tidy(ticks / seconds)));
        List<Pattern> patterns = new ArrayList<>();
        for (int from = 0; from < rows.size(); from += Pattern.MAX_ROWS) {
            patterns.add(new Pattern("", rows.subList(from, Math.min(rows.size(), from + Pattern.MAX_ROWS))));
        }
        Song song = Song.of(instruments, patterns)
                .withCredits(new Credits(effect.name(), "", ""))
                .withChannel(0, Channel.named("Effect"))
                .withTiming(Timing.DEFAULT.withTickRate(rate).withSpeed(List.of(firstSpeed)));
        List<String> report = new ArrayList<>();
        report.add("BeepFX " + title() + ": kept " + TextFormat.count(blocks.size(), "block") + ", "
                + Math.round(1000 * seconds) + " ms.");
        report.addAll(losses.sentences());
        return new ConvertedSong(song, report);
    }

    /** Returns the ticks of them all. */
    private int addBlocks(List<BlockTiming> blocks) {
        OptionalDouble accurate = BlockTiming.lowestRate(blocks);
        if (accurate.isEmpty()) {
            losses.mention("Rounded the frames to whole milliseconds, the shortest tick that a song has.");
        }
        int done = 0;
        double due = 0;
        for (BlockTiming block : blocks) {
            due += block.seconds() * Timing.MAX_TICK_RATE;
            int ticks = accurate.isPresent() ? block.ticks(accurate.getAsDouble()) : (int) Math.round(due) - done;
            for (int from = 0; from < ticks; from += Timing.MAX_SPEED) {
                int[] frames = IntStream.range(from, Math.min(ticks, from + Timing.MAX_SPEED))
                        .map(tick -> block.frameAt(tick, ticks))
                        .toArray();
                addRow(cell(block.block(), frames), frames.length);
            }
            done += ticks;
        }
        return done;
    }

    private void addRow(Cell cell, int ticks) {
        firstSpeed = rows.isEmpty() ? ticks : firstSpeed;
        boolean same = rows.isEmpty() || ticks == speed;
        rows.add(new Row(
                List.of(same ? cell : cell.withEffect(cell.effects().size(), new Effect(EffectType.SPEED, ticks)))));
        speed = ticks;
    }

    /** Returns the cell that plays these frames, one a tick. */
    private Cell cell(BeepFxBlock block, int[] frames) {
        int[] heard =
                IntStream.of(frames).filter(frame -> block.hertz(frame) > 0).toArray();
        if (heard.length == 0) {
            return Cell.EMPTY.withNote(Notes.OFF);
        }
        double first = pitch(block, heard[0]);
        int note = (int) Math.round(first);
        int fine = IN_TUNE + (int) Math.round((first - note) * IN_TUNE);
        boolean noise = block.kind() == BlockKind.NOISE;
        Patch voice = noise
                ? Patch.of(VoiceType.LFSR)
                : Patch.of(VoiceType.PULSE).with(VoiceParameters.DUTY, block.dutyAt(frames[0]) / 256.0);
        Instrument instrument = Instrument.of("", voice)
                .withMacro(MacroType.VOLUME, macro(frames, frame -> block.hertz(frame) > 0 ? Cell.MAX_VOLUME : 0))
                .withMacro(
                        MacroType.PITCH,
                        macro(
                                frames,
                                frame -> block.hertz(frame) > 0
                                        ? (int) Math.round(100 * (pitch(block, frame) - first))
                                        : 0))
                .withMacro(
                        MacroType.TIMBRE,
                        macro(frames, frame -> Math.round(block.dutyAt(frame) * MacroType.TIMBRE.max() / 256f)));
        List<Effect> effects = fine == finePitch ? List.of() : List.of(new Effect(EffectType.FINE_PITCH, fine));
        finePitch = fine;
        return new Cell(note, number(instrument, noise ? "Noise " : "Tone "), Cell.NONE, effects);
    }

    /** Returns a frame's pitch as a note with a fraction. */
    private double pitch(BeepFxBlock block, int frame) {
        double hertz = block.hertz(frame) / (block.kind() == BlockKind.NOISE ? NOISE_CLOCK : 1);
        double pitch = Notes.A4 + 12 * StrictMath.log(hertz / Notes.frequency(Notes.A4)) / StrictMath.log(2);
        if (pitch < Notes.LOWEST || pitch > Notes.HIGHEST) {
            losses.mention("Some frames are out of the range C-0 to B-9, and play at its nearest end.");
        }
        return Math.max(Notes.LOWEST, Math.min(Notes.HIGHEST, pitch));
    }

    /** Returns a value for each frame, or no macro if they are all the same. */
    private static Macro macro(int[] frames, IntUnaryOperator value) {
        List<Integer> values = IntStream.of(frames).map(value).boxed().toList();
        return values.stream().distinct().count() == 1 ? Macro.NONE : new Macro(values, Macro.NO_MARK, Macro.NO_MARK);
    }

    private int number(Instrument unnamed, String kind) {
        for (int number = 0; number < instruments.size(); number++) {
            if (instruments.get(number).withName("").equals(unnamed)) {
                return number;
            }
        }
        if (instruments.size() == Song.MAX_INSTRUMENTS) {
            throw tooLarge("has too many slides; they need over 256 instruments, which is the limit");
        }
        instruments.add(unnamed.withName(kind + instruments.size()));
        return instruments.size() - 1;
    }

    private ImportRefusal tooLarge(String how) {
        return new ImportRefusal(title() + " " + how);
    }

    private String title() {
        return "effect " + effect.number() + " (" + TextFormat.quote(effect.name()) + ")";
    }
}
