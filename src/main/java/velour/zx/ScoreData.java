package velour.zx;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import velour.noise.LfsrTaps;
import velour.song.Song;
import velour.zx.Pool.Run;
import velour.zx.Pool.Span;
import velour.zx.z80.Code;

/**
 * Packs a score in three layers, each of which points into the one below, so that what repeats is stored once.
 *
 * <ul>
 *   <li>A step is a setting and its ticks. Notes that begin alike share their steps.
 *   <li>A span is a count of ticks and the address of a step: a note, or part of one.
 *   <li>A passage is a count of spans and the address of one. Each staff is a list of passages.
 * </ul>
 */
final class ScoreData {
    /** Marks a setting that is stored without its kernel's number. */
    private static final long PLAIN = Setting.START << 1;

    private static final int SPAN_BYTES = 3;
    private static final int JUMP_BYTES = 3;
    private static final int CLIP_BITS = 7;

    /** Ten times what memory holds; storing more of a clip would only make the song slow to refuse. */
    private static final int LONGEST_CLIP = 10 * CLIP_BITS * 32_768;

    private final Code code;
    private final Song song;
    private final Score score;
    private final List<Kernel> kernels;
    private final List<Long> clips;
    private final Pool steps = new Pool();
    private final Pool spans = new Pool();
    private final Set<LfsrTaps> tables = EnumSet.noneOf(LfsrTaps.class);

    private ScoreData(Code code, Song song, Survey survey, Score score) {
        this.code = code;
        this.song = song;
        this.score = score;
        this.kernels = Jobs.numbered(survey.parts());
        this.clips = List.copyOf(score.clips.keySet());
    }

    static void write(Code code, Song song, Survey survey, Score score) {
        ScoreData data = new ScoreData(code, song, survey, score);
        // Each span delays the music a little, so those within a note are kept to about 20 a second.
        data.writeStaves(data.storeNotes((int) Math.ceil(survey.tickRate() / 20)));
        data.writeSpans(data.writeSteps());
        data.writeClips();
        data.writePages(survey.parts());
    }

    private static List<Run> marked(Staff staff, List<Run> note) {
        return staff.plain
                ? note.stream()
                        .map(run -> new Run(run.value() | PLAIN, run.ticks()))
                        .toList()
                : note;
    }

    private Map<List<Run>, List<Span>> storeNotes(int fewestTicks) {
        Map<List<Run>, Integer> uses = new LinkedHashMap<>();
        for (Staff staff : score.staves) {
            staff.notes.replaceAll(note -> marked(staff, note));
            staff.notes.forEach(note -> uses.merge(note, 1, Integer::sum));
        }
        // Longest first, so that a shorter note finds its steps at the start of a longer one.
        List<List<Run>> notes = new ArrayList<>(uses.keySet());
        notes.sort(Comparator.<List<Run>>comparingInt(note -> -note.size())
                .thenComparingInt(note -> -note.stream().mapToInt(Run::ticks).sum()));
        Map<List<Run>, List<Span>> stored = new HashMap<>();
        for (List<Run> note : notes) {
            // A note in pieces costs more at each use, so one that is used often is kept whole.
            stored.put(note, steps.store(note, 2 + uses.getOrDefault(note, 0) / 4, fewestTicks));
        }
        return stored;
    }

    private void writeStaves(Map<List<Run>, List<Span>> stored) {
        code.comment("Passages: a count of spans, and the first");
        for (Staff staff : score.staves) {
            code.add(staff.scope, "@score:");
            writePassages(staff.notes.subList(0, staff.loopNote), stored);
            code.add(staff.scope, "@loop:");
            writePassages(staff.notes.subList(staff.loopNote, staff.notes.size()), stored);
            writePointer(0, Code.label(staff.scope, "loop"));
        }
    }

    private void writePassages(List<List<Run>> notes, Map<List<Run>, List<Span>> stored) {
        List<Run> sequence = notes.stream()
                .flatMap(note -> stored.getOrDefault(note, List.of()).stream())
                .map(span -> new Run((long) span.start() << 8 | span.ticks(), 1))
                .toList();
        for (Span passage : spans.store(sequence, 3, 0)) {
            writePointer(passage.ticks(), Code.label("", "spans+" + SPAN_BYTES * passage.start()));
        }
    }

    private void writeSpans(int[] stepOffsets) {
        code.add("", "; Spans: a count of ticks, and the first step\n@spans:");
        for (Run span : spans.runs()) {
            writePointer((int) span.value() & 255, Code.label("", "steps+" + stepOffsets[(int) (span.value() >> 8)]));
        }
    }

    private void writePointer(int count, String address) {
        code.bytes(List.of(Integer.toString(count)));
        code.word(address);
    }

    /** Returns where each step lies among them. */
    private int[] writeSteps() {
        code.add("", "; Steps: ticks, plus 128 at the start of a note; then the setting\n@steps:");
        int[] offsets = new int[steps.runs().size() + 1];
        for (int i = 0; i < steps.runs().size(); i++) {
            offsets[i + 1] = offsets[i] + writeStep(steps.runs().get(i));
        }
        return offsets;
    }

    private int writeStep(Run step) {
        long setting = step.value();
        Kernel kernel = Setting.kernel(setting);
        List<String> bytes = new ArrayList<>();
        bytes.add(Integer.toString(step.ticks() + (Setting.starts(setting) ? 128 : 0)));
        IntConsumer addParameter = index -> bytes.add(Integer.toString(Setting.byteAt(setting, index)));
        if ((setting & PLAIN) != 0) {
            IntStream.of(2, 0, 1).forEach(addParameter);
            code.bytes(bytes);
            return bytes.size();
        }
        bytes.add(Integer.toString(JUMP_BYTES * kernels.indexOf(kernel)));
        if (kernel == Kernel.SAMPLE) {
            code.bytes(bytes);
            code.word(Code.label("", "clip" + clips.indexOf(setting & ~Setting.START)));
        } else {
            IntStream.range(0, kernel.parameters).forEach(addParameter);
            if (kernel == Kernel.TABLE) {
                LfsrTaps taps = Tables.TONAL.get(Setting.byteAt(setting, 3));
                tables.add(taps);
                bytes.set(bytes.size() - 1, tableLabel(taps) + "/256");
            }
            code.bytes(bytes);
        }
        return 2 + kernel.parameters;
    }

    private static String tableLabel(LfsrTaps taps) {
        return Code.label("table", taps.name().toLowerCase(Locale.ROOT));
    }

    private void writeClips() {
        Clip clip = new Clip();
        score.clips.forEach((setting, held) -> {
            clip.start(song.instruments().get(Clip.instrument(setting)).voice(), setting);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            for (long left = Math.min(held, LONGEST_CLIP); left > 0 && !clip.ended(); left -= CLIP_BITS) {
                int bits = 0;
                int count = 0;
                for (; count < CLIP_BITS && !clip.ended(); count++) {
                    bits = bits << 1 | clip.next();
                }
                bytes.write((bits << 1 | 1) << (CLIP_BITS - count));
            }
            bytes.write(0);
            code.add("", "; A sample: up to 7 bits and a 1 in each byte, then 0\n@clip" + clips.indexOf(setting) + ":");
            code.bytes(bytes.toByteArray());
        });
    }

    private void writePages(List<Part> parts) {
        Map<String, byte[]> pages = new LinkedHashMap<>();
        tables.forEach(taps -> pages.put(tableLabel(taps), Tables.period(taps)));
        parts.stream()
                .filter(Part::isRandom)
                .forEach(part ->
                        pages.put(Code.label(part.scope(), "noise"), Tables.noise(song.seed(), part.channel())));
        if (!pages.isEmpty()) {
            code.comment("Tables, and the states of the random generators: a page each");
            code.align();
        }
        pages.forEach((label, page) -> {
            code.add("", label + ":");
            code.bytes(page);
        });
    }
}
