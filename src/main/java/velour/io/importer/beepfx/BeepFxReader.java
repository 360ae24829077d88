package velour.io.importer.beepfx;

import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;
import java.util.stream.IntStream;
import velour.io.disk.InputFiles;
import velour.io.importer.beepfx.BeepFxBlock.BlockKind;
import velour.io.importer.common.ImportRefusal;
import velour.song.TextFormat;

/** Reads {@code .spj} files: words and numbers parted by white space. The sample slots at the end are not needed. */
final class BeepFxReader {
    /** An effect, numbered from 0 as BeepFX does. */
    record BeepFxEffect(int number, String name, List<BeepFxBlock> blocks) {}

    private static final String VERSION = "SoundEffectsProjectV2";
    private static final int MAX_EFFECTS = 256;
    private static final int MAX_BLOCKS = 256;
    private static final int WORD = 1 << 16;
    private static final List<BlockKind> TYPES =
            List.of(BlockKind.TONE, BlockKind.NOISE, BlockKind.PAUSE, BlockKind.SAMPLE);
    private static final List<String> FIELDS = List.of(
            "the type",
            "the number of frames",
            "the frame length",
            "the tone pitch",
            "the tone slide",
            "the noise pitch",
            "the noise slide",
            "the duty",
            "the duty slide",
            "the sample number",
            "the sample's second number",
            "the sample's third number");

    private final Scanner words;
    /** What is being read, for errors. */
    private String place = "the project";

    private BeepFxReader(byte[] bytes) {
        words = new Scanner(InputFiles.decode(bytes)).useDelimiter("[ \t\r\n]+");
    }

    static List<BeepFxEffect> read(byte[] bytes) {
        return new BeepFxReader(bytes).effects();
    }

    private List<BeepFxEffect> effects() {
        String version = word("the version");
        if (!version.equals(VERSION)) {
            throw new ImportRefusal("the project starts with " + TextFormat.quote(version) + "; only " + VERSION
                    + " is known, so save it again with a later BeepFX");
        }
        int count = inRange("the number of effects", number("the number of effects"), 1, MAX_EFFECTS);
        return IntStream.range(0, count).mapToObj(this::effect).toList();
    }

    private BeepFxEffect effect(int number) {
        place = "effect " + number;
        String name = TextFormat.oneLine(word("the name").replace('~', ' ')).strip();
        String effect = place + " (" + TextFormat.quote(name) + ")";
        place = effect;
        int count = inRange("the number of blocks", number("the number of blocks"), 0, MAX_BLOCKS);
        List<BeepFxBlock> blocks = new ArrayList<>();
        while (blocks.size() < count) {
            place = effect + ", block " + blocks.size();
            blocks.add(block(FIELDS.stream().mapToInt(this::number).toArray()));
        }
        return new BeepFxEffect(number, name, blocks);
    }

    /** A block keeps the numbers of every type, and only those of its own type have to make sense. */
    private BeepFxBlock block(int[] values) {
        BlockKind kind = TYPES.get(field(values, 0, 0, TYPES.size() - 1));
        if (kind == BlockKind.SAMPLE) {
            return new BeepFxBlock(kind, 0, 0, 0, 0, 0, 0);
        }
        int frames = field(values, 1, 1, WORD);
        int turns = field(values, 2, 1, WORD);
        return switch (kind) {
            case TONE ->
                new BeepFxBlock(
                        kind,
                        frames,
                        turns,
                        field(values, 3, 0, WORD),
                        field(values, 4, -WORD, WORD),
                        field(values, 7, 0, 256),
                        field(values, 8, -256, 256));
            case NOISE ->
                new BeepFxBlock(kind, frames, turns, field(values, 5, 0, 256), field(values, 6, -256, 256), 0, 0);
            default -> new BeepFxBlock(kind, frames, turns, 0, 0, 0, 0);
        };
    }

    private int field(int[] values, int index, int min, int max) {
        return inRange(FIELDS.get(index), values[index], min, max);
    }

    private int inRange(String what, int value, int min, int max) {
        if (value < min || value > max) {
            throw new ImportRefusal(place + ": " + what + " is " + value + "; it must be from " + min + " to " + max);
        }
        return value;
    }

    private int number(String what) {
        String text = word(what);
        if (!text.matches("[-+]?[0-9]{1,9}")) {
            throw new ImportRefusal(place + ": " + what + " is " + TextFormat.quote(text)
                    + ", not a whole number of up to nine digits");
        }
        return Integer.parseInt(text);
    }

    private String word(String what) {
        if (!words.hasNext()) {
            throw new ImportRefusal("the file is cut off: " + place + " lacks " + what);
        }
        return words.next();
    }
}
