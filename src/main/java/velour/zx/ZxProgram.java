package velour.zx;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import velour.engine.SongStream;
import velour.signal.BitBlock;
import velour.signal.BitSource;
import velour.signal.BitStream;
import velour.song.Credits;
import velour.song.Song;
import velour.song.TextFormat;
import velour.zx.file.AyFile;
import velour.zx.file.BasicLoader;
import velour.zx.file.Tape;
import velour.zx.player.EntryCode;
import velour.zx.player.StreamPlayer;
import velour.zx.z80.Code;
import velour.zx.z80.Ula;

/** A player with its music, which fits in memory, as any of the Spectrum's kinds of file. */
public final class ZxProgram {
    /** The usual origin, and the lowest: the ULA slows code below it. */
    public static final int LOWEST_ORIGIN = 0x8000;

    static final int MEMORY_END = 0x10000;

    /** What a program is tuned for, where it lies, and how it treats the game that calls it. */
    public static final class Target {
        final Ula ula;
        final String name;
        final int origin;
        final GameOptions options;

        private Target(Ula ula, String name, int origin, GameOptions options) {
            checkOrigin(origin);
            this.ula = ula;
            this.name = name;
            this.origin = origin;
            this.options = options;
        }

        /** Returns a real machine. */
        public static Target of(Machine machine, int origin) {
            return new Target(machine.ula, "ZX Spectrum " + machine.title(), origin, GameOptions.defaults());
        }

        /** Returns the machine that players of .ay files emulate. */
        public static Target ayPlayer(int origin) {
            return new Target(Ula.AY_PLAYER, "player of .ay files", origin, GameOptions.defaults());
        }

        /** Returns the same machine and origin with other options. */
        public Target with(GameOptions chosen) {
            return new Target(ula, name, origin, chosen);
        }

        /** Returns the stream player's usual bits a second. */
        public int streamRate() {
            return StreamPlayer.rate(ula, StreamPlayer.USUAL_T_STATES);
        }

        /** Returns the nearest bits a second that the stream player can have. */
        public int streamRate(int wanted) {
            return StreamPlayer.rate(ula, StreamPlayer.tStatesFor(ula, wanted));
        }

        /** Refuses a program of so many bytes if it does not fit, with advice on making it smaller. */
        void checkFits(String what, long bytes, String advice) {
            int room = MEMORY_END - origin;
            if (bytes > room) {
                throw new IllegalArgumentException(what + " takes " + bytes + " bytes, which is " + (bytes - room)
                        + " more than the " + room + " from address " + origin + " up; " + advice);
            }
        }
    }

    private final Code code;
    private final Target target;
    private final Credits credits;
    private final double seconds;
    private final List<String> warnings;

    private ZxProgram(Code code, Target target, Credits credits, double seconds, List<String> warnings) {
        this.code = code;
        this.target = target;
        this.credits = credits;
        this.seconds = seconds;
        this.warnings = warnings;
    }

    /** Refuses an address at which no program can start. */
    public static void checkOrigin(int origin) {
        TextFormat.checkRange("the origin", origin, LOWEST_ORIGIN, MEMORY_END - 1);
    }

    /** Reads an address: decimal, or hex after {@code 0x}, {@code $} or {@code #}. */
    public static int parseOrigin(String address) {
        String text = address.strip();
        if (text.matches("[0-9]{1,9}")) {
            return Integer.parseInt(text);
        }
        if (text.matches("(?i)(0x|[$#])[0-9a-f]{1,7}")) {
            return Integer.parseInt(text.substring(text.startsWith("0") ? 2 : 1), 16);
        }
        throw new IllegalArgumentException("the origin is " + TextFormat.quote(address)
                + "; it must be an address such as 32768, 0x8000, $8000 or #8000");
    }

    /**
     * Returns the engine with the channels of a song that a mask picks. It repeats the loop until it is stopped, so
     * {@code loops} only sets the length that it reports.
     *
     * @throws IllegalArgumentException with a message for users, if the engine or the memory cannot hold the song
     */
    public static ZxProgram engine(Song song, int channelMask, int loops, Target target) {
        ZxSong compiled = ZxSong.compile(song, target.ula, channelMask, target.options.calls(), target.origin);
        checkFits(
                compiled.bytes(),
                target,
                "shorten the song or its samples, or use fewer different notes, volumes and slides");
        double seconds = SongStream.of(song, loops).seconds();
        return new ZxProgram(compiled.code, target, song.credits(), seconds, compiled.warnings());
    }

    /**
     * Returns the stream player with some bits, which it plays once. Their rate is one that {@link Target#streamRate}
     * gave.
     *
     * @throws IllegalArgumentException with a message for users, if the memory cannot hold them
     */
    public static ZxProgram stream(BitStream stream, Credits credits, Target target) {
        int tStates = StreamPlayer.tStatesFor(target.ula, stream.bitRate());
        int player = streamCode(tStates, new byte[0], target).size();
        double most = Math.floor(Math.max(0, MEMORY_END - target.origin - player) * 80.0 / stream.bitRate()) / 10;
        checkFits(
                player + packedSize(stream),
                target,
                "at " + stream.bitRate() + " bits a second the stream player holds " + TextFormat.of(most)
                        + " seconds, so shorten the sound, lower the bit rate, or play a song on the engine");
        return new ZxProgram(streamCode(tStates, pack(stream), target), target, credits, stream.seconds(), List.of());
    }

    private static Code streamCode(int tStates, byte[] packed, Target target) {
        return EntryCode.single(new StreamPlayer(tStates, List.of(packed), true).piece(0), target.options.calls());
    }

    static long packedSize(BitStream stream) {
        return Math.max(1, (stream.length() + 7) / 8);
    }

    /** Returns the bits of a stream that fits in memory, first bit on top. */
    static byte[] pack(BitStream stream) {
        byte[] packed = new byte[(int) packedSize(stream)];
        BitBlock block = new BitBlock(packed.length * 8);
        try (BitSource source = stream.open()) {
            block.toBytes(source.read(block, (int) stream.length()), packed);
        }
        return packed;
    }

    private static void checkFits(long bytes, Target target, String advice) {
        target.checkFits("the program", bytes, bytes <= MEMORY_END - LOWEST_ORIGIN ? "lower the origin" : advice);
    }

    /** Returns how long it plays. */
    public double seconds() {
        return seconds;
    }

    /** Returns what it will not play as it is written. */
    public List<String> warnings() {
        return warnings;
    }

    /** Returns the machine code, to load at the origin and call there. */
    public byte[] bin() {
        return code.assemble(target.origin).bytes();
    }

    /** Returns commented source that assembles to {@link #bin}. For a C compiler, a few bytes that C calls follow. */
    public String asm() {
        return source().assembly();
    }

    /** Returns the C header that goes with {@link #asm}, if its dialect is a C compiler's. */
    public Optional<String> header() {
        return source().header();
    }

    private GameSource source() {
        return new GameSource(code, target, List.of(credits.title(), credits.author()), List.of());
    }

    /** Returns a tape that starts by itself. */
    public byte[] tap() {
        return tape().tap();
    }

    /** Returns the same tape as a .tzx file. */
    public byte[] tzx() {
        return tape().tzx(credits);
    }

    private Tape tape() {
        String stopper = target.options.stopper();
        String stop = stopper.isEmpty()
                ? ""
                : stopper.substring(0, 1).toUpperCase(Locale.ROOT) + stopper.substring(1) + " stops.";
        return Tape.of(
                credits,
                BasicLoader.ofSong(credits, target.origin, target.options.sliced(), stop),
                bin(),
                target.origin);
    }

    /** Returns a .ay file, which is in tune if the target is {@link Target#ayPlayer} and has no slices. */
    public byte[] ay() {
        return AyFile.of(credits, bin(), target.origin, seconds);
    }
}
