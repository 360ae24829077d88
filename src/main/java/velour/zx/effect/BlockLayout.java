package velour.zx.effect;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import velour.zx.z80.Code;

/** The bytes that the effects player keeps, and how a block of data changes them. docs/zx-effects.md has a table. */
final class BlockLayout {
    /** A value that the player keeps. Each voice has its own of the first four. */
    enum BlockField {
        LEVEL("level", 1),
        /** In 256ths. */
        LEVEL_SLIDE("level_slide", 2),
        STEP("step", 2),
        STEP_SLIDE("step_slide", 2),
        TURNS("turns", 2),
        LOOP("loop", 1);

        private final String label;
        private final int size;

        BlockField(String label, int size) {
            this.label = label;
            this.size = size;
        }
    }

    /** How many values an array of all fields has; see {@link #index}. */
    static final int VALUES = 2 * BlockField.values().length;

    /** The bytes that a mask covers, if its last bit must tell whether another mask follows. */
    private static final int GROUP = 7;

    /** One byte of a field. */
    private record FieldByte(BlockField field, int voice, int shift) {
        int of(int[] values) {
            return values[index(field, voice)] >> shift & 255;
        }
    }

    /** A block's bytes, and how many masks, copied bytes and skipped bytes the player goes through to read it. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record EncodedBlock(byte[] bytes, int masks, int copies, int skips) {}

    private final List<FieldByte> bytes = new ArrayList<>();
    private final boolean levelSlides;

    /** Only what the player needs is kept. A word never lies across two masks' groups. */
    BlockLayout(PlayerParts parts) {
        levelSlides = parts.levelSlides();
        addVoice(0);
        if (!levelSlides) {
            add(BlockField.TURNS, 0);
        }
        if (parts.hasTwoVoices()) {
            addVoice(1);
        }
        if (levelSlides) {
            add(BlockField.TURNS, 0);
        }
        if (parts.loops().size() > 1) {
            add(BlockField.LOOP, 0);
        }
    }

    private void addVoice(int voice) {
        add(BlockField.LEVEL, voice);
        if (levelSlides) {
            add(BlockField.LEVEL_SLIDE, voice);
        }
        add(BlockField.STEP, voice);
        add(BlockField.STEP_SLIDE, voice);
    }

    private void add(BlockField field, int voice) {
        for (int i = 0; i < field.size; i++) {
            bytes.add(new FieldByte(field, voice, Byte.SIZE * i));
        }
    }

    /** Returns where a voice's field lies in an array of values. Fields that voices share are voice 0's. */
    @SuppressWarnings("EnumOrdinal") // any order would do
    static int index(BlockField field, int voice) {
        return 2 * field.ordinal() + voice;
    }

    /** Returns how many bytes a block takes to change a field from one value to another. */
    static int bytesToChange(int from, int to) {
        int changed = from ^ to;
        return ((changed & 0xFF) == 0 ? 0 : 1) + ((changed & 0xFF00) == 0 ? 0 : 1);
    }

    boolean chainsMasks() {
        return bytes.size() > Byte.SIZE;
    }

    /** Returns the bytes from the first field to the end of the last. */
    int size() {
        return bytes.size() + (bytes.size() - 1) / group();
    }

    private int group() {
        return chainsMasks() ? GROUP : Byte.SIZE;
    }

    /** Writes the player's room for the fields. The spare byte before a level that slides holds its fraction. */
    void writeFields(Code code, String scope) {
        code.bytes(new byte[levelSlides ? 1 : 0]);
        for (int i = 0; i < bytes.size(); i++) {
            FieldByte each = bytes.get(i);
            // The player copies the next mask too, as the eighth byte of a group.
            code.bytes(new byte[i > 0 && i % group() == 0 ? 1 : 0]);
            if (each.shift() == 0) {
                boolean shared = each.field() == BlockField.TURNS || each.field() == BlockField.LOOP;
                code.label(Code.name(scope, each.field().label + (shared ? "" : each.voice())));
                code.bytes(new byte[each.field().size]);
            }
        }
    }

    /** Returns the block that changes the fields from some values to others, and plays so many frames. */
    EncodedBlock encode(int frames, int[] from, int[] to) {
        List<Integer> changed = new ArrayList<>();
        for (int i = 0; i < bytes.size(); i++) {
            if (bytes.get(i).of(from) != bytes.get(i).of(to)) {
                changed.add(i);
            }
        }
        if (changed.isEmpty()) {
            changed.add(0); // the player cannot read a mask of 0
        }
        int last = changed.get(changed.size() - 1);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(frames);
        for (int first = 0; first <= last; first += group()) {
            int mask = first + group() <= last ? 1 : 0;
            ByteArrayOutputStream values = new ByteArrayOutputStream();
            for (int i = first; i < first + group(); i++) {
                if (changed.contains(i)) {
                    mask |= 0x80 >> (i - first);
                    values.write(bytes.get(i).of(to));
                }
            }
            out.write(mask);
            out.writeBytes(values.toByteArray());
        }
        return new EncodedBlock(out.toByteArray(), last / group() + 1, changed.size(), last + 1 - changed.size());
    }
}
