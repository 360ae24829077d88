package velour.io.sound;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import velour.io.FileProblem;
import velour.io.sound.SoundLayout.Coding;
import velour.song.Song;
import velour.song.TextFormat;

/** Walks the chunks of a WAV or an AIFF to find its samples. */
public final class SoundHeader {
    public static final int MAGIC_BYTES = 12;

    private static final String ALLOWED = "use a WAV or AIFF of 8 to 32-bit PCM or of floats";
    private static final int MAX_CHANNELS = 256;
    private static final int MAX_RATE = Song.MAX_BIT_RATE;
    /** Enough for the part of any chunk that is read. */
    private static final int CHUNK_HEAD = 40;
    /** A program that writes to a pipe cannot go back to fill in a size; it leaves 0, or one about 2 or 4 GB. */
    private static final long UNKNOWN_SIZE = 0x7E00_0000L;

    private static final int WAVE_PCM = 1;
    private static final int WAVE_FLOAT = 3;
    private static final int WAVE_EXTENSIBLE = 0xFFFE;
    private static final Map<Integer, String> WAVE_CODECS =
            Map.of(2, "ADPCM", 6, "A-law", 7, "mu-law", 0x11, "IMA ADPCM", 0x31, "GSM", 0x55, "MP3");
    private static final Map<String, String> OTHER_FORMATS =
            Map.of("ID3", "MP3", "\u00FF\u00FB", "MP3", "OggS", "Ogg", "fLaC", "FLAC");

    private record Chunk(long start, long size) {}

    private final Path file;
    private final FileChannel channel;
    private final Map<String, Chunk> chunks = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private ByteOrder order = ByteOrder.BIG_ENDIAN;

    SoundHeader(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Tells whether a file starts as a sound file does, even one of a kind that is refused. */
    public static boolean isSound(byte[] head) {
        String magic = new String(head, StandardCharsets.ISO_8859_1);
        return isWav(magic) || isAiff(magic) || otherFormat(magic).isPresent();
    }

    /** Returns what {@link #read} had to repair. */
    List<String> warnings() {
        return List.copyOf(warnings);
    }

    SoundLayout read() throws IOException {
        ByteBuffer head = bytesAt(0, MAGIC_BYTES);
        String magic = letters(head, 0, head.limit());
        if (isWav(magic)) {
            order = magic.startsWith("RIFX") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
            findChunks("fmt ", "data");
            return wav();
        }
        if (isAiff(magic)) {
            findChunks("COMM", "SSND");
            return aiff(magic.endsWith("AIFC"));
        }
        throw otherFormat(magic)
                .map(this::compressed)
                .orElseGet(() -> new FileProblem(file, "this is not a WAV or an AIFF; " + ALLOWED));
    }

    private static boolean isWav(String magic) {
        return magic.matches("(?s)(RIFF|RIFX|RF64)....WAVE");
    }

    private static boolean isAiff(String magic) {
        return magic.matches("(?s)FORM....AIF[FC]");
    }

    private static Optional<String> otherFormat(String magic) {
        return magic.startsWith("ftyp", 4)
                ? Optional.of("MPEG-4")
                : OTHER_FORMATS.keySet().stream()
                        .filter(magic::startsWith)
                        .findAny()
                        .map(OTHER_FORMATS::get);
    }

    private void findChunks(String format, String samples) throws IOException {
        long end = channel.size();
        for (long at = MAGIC_BYTES; at + 8 <= end && !(chunks.containsKey(format) && chunks.containsKey(samples)); ) {
            ByteBuffer head = bytesAt(at, 8);
            String name = letters(head, 0, 4);
            if (name.charAt(0) < ' ') {
                break; // not a chunk
            }
            long size = Integer.toUnsignedLong(head.getInt(4));
            at += 8;
            if (name.equals(samples) && size == 0xFFFF_FFFFL && chunks.containsKey("ds64")) {
                size = body("ds64", 16).getLong(8);
            }
            boolean unfilled = size == 0 ? !isChunk(at) : size >= UNKNOWN_SIZE && size > end - at;
            if (name.equals(samples) && unfilled) {
                size = end - at;
            }
            if (size < 0 || size > end - at) {
                String cut = "the " + TextFormat.quote(name) + " chunk at byte " + (at - 8) + " promises "
                        + Long.toUnsignedString(size) + " bytes, and " + (end - at) + " follow";
                if (!name.equals(samples)) {
                    throw damaged("it is cut off: " + cut);
                }
                warnings.add("the file is cut off, so the sound ends early: " + cut);
                size = end - at;
            }
            if (name.equals(format) || name.equals(samples) || name.equals("ds64")) {
                chunks.put(name, new Chunk(at, size));
            }
            // A chunk of an odd size should have a byte of padding after it.
            at += size % 2 == 0 || (isChunk(at + size) && !isChunk(at + size + 1)) ? size : size + 1;
        }
    }

    /** Tells whether a chunk starts at a byte: it has a name of four characters, and a size that the file can hold. */
    private boolean isChunk(long at) throws IOException {
        ByteBuffer head = bytesAt(at, 8);
        return head.limit() == 8
                && letters(head, 0, 4).matches("\\w[ -~]{3}")
                && Integer.toUnsignedLong(head.getInt(4)) <= channel.size() - at - 8;
    }

    private SoundLayout wav() throws IOException {
        ByteBuffer format = body("fmt ", 16);
        int tag = Short.toUnsignedInt(format.getShort(0));
        if (tag == WAVE_EXTENSIBLE) {
            // The subformat's GUID starts with the tag, in 32 bits; big-endian files differ on which half it is in.
            ByteBuffer extended = body("fmt ", 28);
            tag = (extended.getShort(24) | extended.getShort(26)) & 0xFFFF;
        }
        if (tag != WAVE_PCM && tag != WAVE_FLOAT) {
            throw compressed(WAVE_CODECS.getOrDefault(tag, "format " + tag));
        }
        int channels = Short.toUnsignedInt(format.getShort(2));
        int bits = Short.toUnsignedInt(format.getShort(14));
        int frame = Short.toUnsignedInt(format.getShort(12));
        int width = channels > 0 && frame % channels == 0 ? frame / channels : 0;
        if (tag == WAVE_PCM && bits > 8 && 8 * width > bits && width <= 4) {
            bits = 8 * width; // a sample lies at the top of its share of the frame
        }
        Coding coding = tag == WAVE_FLOAT ? Coding.FLOAT : bits <= 8 ? Coding.UNSIGNED : Coding.SIGNED;
        return layout(Integer.toUnsignedLong(format.getInt(4)), channels, coding, bits, order, chunk("data"));
    }

    private SoundLayout aiff(boolean typed) throws IOException {
        ByteBuffer common = body("COMM", typed ? 22 : 18);
        String type = typed ? letters(common, 18, 4) : "NONE";
        Coding coding = switch (type.toLowerCase(Locale.ROOT)) {
            case "none", "twos", "sowt", "in24", "in32" -> Coding.SIGNED;
            case "raw " -> Coding.UNSIGNED;
            case "fl32", "fl64" -> Coding.FLOAT;
            default -> throw compressed(TextFormat.quote(type));
        };
        int bits = coding == Coding.FLOAT ? Integer.parseInt(type.substring(2)) : common.getShort(6);
        // An 80-bit float: a biased exponent, then 64 bits that start with the whole 1.
        double rate = Math.scalb((double) (common.getLong(10) >>> 11), common.getShort(8) - 16_383 - 52);
        long skipped = 8 + Integer.toUnsignedLong(body("SSND", 8).getInt(0));
        Chunk sound = chunk("SSND");
        int channels = Short.toUnsignedInt(common.getShort(0));
        long promised = Integer.toUnsignedLong(common.getInt(2)) * channels * ((bits + 7) / 8);
        long held = Math.max(0, sound.size() - skipped);
        if (promised > held && warnings.isEmpty()) {
            warnings.add("the sound ends early: the file promises " + promised + " bytes of it, and holds " + held);
        }
        Chunk samples = new Chunk(sound.start() + skipped, promised == 0 ? held : Math.min(promised, held));
        return layout(
                Math.round(rate),
                channels,
                coding,
                bits,
                type.equals("sowt") ? ByteOrder.LITTLE_ENDIAN : order,
                samples);
    }

    private SoundLayout layout(long rate, int channels, Coding coding, int bits, ByteOrder byteOrder, Chunk samples)
            throws FileProblem {
        try {
            TextFormat.checkRange("its sample rate", (double) rate, 1, MAX_RATE);
            TextFormat.checkRange("its number of channels", channels, 1, MAX_CHANNELS);
        } catch (IllegalArgumentException e) {
            throw damaged(String.valueOf(e.getMessage()));
        }
        if (coding == Coding.FLOAT ? bits != 32 && bits != 64 : bits < 1 || bits > 32) {
            throw new FileProblem(file, "its samples have " + bits + " bits; " + ALLOWED);
        }
        if (samples.size() < (long) channels * ((bits + 7) / 8)) {
            throw new FileProblem(file, "the file holds no sound");
        }
        return new SoundLayout(
                (int) rate, channels, coding, (bits + 7) / 8, byteOrder, samples.start(), samples.size());
    }

    private Chunk chunk(String name) throws FileProblem {
        Chunk chunk = chunks.get(name);
        if (chunk == null) {
            throw damaged("it has no " + TextFormat.quote(name) + " chunk");
        }
        return chunk;
    }

    /** Returns the start of a chunk that must have at least so many bytes. */
    private ByteBuffer body(String name, int least) throws IOException {
        Chunk chunk = chunk(name);
        ByteBuffer body = bytesAt(chunk.start(), (int) Math.min(CHUNK_HEAD, chunk.size()));
        if (body.limit() < least) {
            throw damaged("the " + TextFormat.quote(name) + " chunk at byte " + (chunk.start() - 8) + " has "
                    + TextFormat.count(body.limit(), "byte") + ", and needs " + least);
        }
        return body;
    }

    private ByteBuffer bytesAt(long position, int count) throws IOException {
        return ByteBuffer.wrap(
                        Channels.newInputStream(channel.position(position)).readNBytes(count))
                .order(order);
    }

    private static String letters(ByteBuffer bytes, int from, int count) {
        byte[] letters = new byte[count];
        bytes.get(from, letters);
        return new String(letters, StandardCharsets.ISO_8859_1);
    }

    private FileProblem compressed(String codec) {
        return new FileProblem(file, "the sound is compressed (" + codec + "); " + ALLOWED);
    }

    private FileProblem damaged(String how) {
        return new FileProblem(file, "the file is damaged: " + how);
    }
}
