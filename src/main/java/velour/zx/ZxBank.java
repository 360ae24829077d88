package velour.zx;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import velour.signal.BitStream;
import velour.song.Credits;
import velour.song.Song;
import velour.song.TextFormat;
import velour.zx.file.BasicLoader;
import velour.zx.file.Tape;
import velour.zx.player.EntryCode;
import velour.zx.preview.ProgramStream;
import velour.zx.z80.Binary;
import velour.zx.z80.Code;

/** A game's tunes and effects in one program, which plays the piece whose number is in A. They share their players. */
public final class ZxBank {
    /** The most pieces: as many as A can number. */
    public static final int MAX_PIECES = 256;

    private static final int LARGEST_NAMED = 3;
    private static final Credits CREDITS = new Credits("Sounds", "", "");

    /** A tune or an effect, and the name that its constant is made from. */
    public static final class Piece {
        private final String name;
        final @Nullable Song song;
        final @Nullable BitStream stream;

        private Piece(String name, @Nullable Song song, @Nullable BitStream stream) {
            this.name = name;
            this.song = song;
            this.stream = stream;
        }

        /** Returns a song. If it has a loop, it plays until input stops it. */
        public static Piece of(String name, Song song) {
            return new Piece(name, song, null);
        }

        /** Returns finished bits, which play once. */
        public static Piece of(String name, BitStream stream) {
            return new Piece(name, null, stream);
        }

        public String name() {
            return name;
        }
    }

    private final List<String> names;
    private final List<String> constants;
    private final ZxProgram.Target target;
    private final List<BankCompiler.Compiled> pieces;
    private final Code code;
    private final Binary binary;

    private ZxBank(List<Piece> given, ZxProgram.Target target) {
        this.target = target;
        names = given.stream().map(Piece::name).toList();
        constants = GameSource.constants(names);
        pieces = new BankCompiler(given, target).compile();
        code = BankCompiler.code(pieces, target);
        long bytes = code.size()
                + pieces.stream().mapToLong(BankCompiler.Compiled::leftOut).sum();
        target.checkFits("the bank", bytes, largest() + "; leave some out, shorten them, or lower the origin");
        binary = code.assemble(target.origin);
    }

    /**
     * Compiles some pieces, which are numbered from 0.
     *
     * @throws IllegalArgumentException with a message for users, if the engine or the memory cannot hold them
     */
    public static ZxBank of(List<Piece> pieces, ZxProgram.Target target) {
        TextFormat.checkRange("the number of pieces", pieces.size(), 1, MAX_PIECES);
        return new ZxBank(pieces, target);
    }

    static String describe(int piece, String name) {
        return "piece " + piece + " " + TextFormat.quote(name);
    }

    private String largest() {
        return IntStream.range(0, pieces.size())
                .boxed()
                .sorted(Comparator.comparingLong(piece -> -pieces.get(piece).bytes()))
                .limit(LARGEST_NAMED)
                .map(piece -> describe(piece, names.get(piece)) + " ("
                        + pieces.get(piece).bytes() + " bytes)")
                .collect(Collectors.joining(", ", pieces.size() == 1 ? "it holds " : "the largest are ", ""));
    }

    /** Returns the size of it all. */
    public int bytes() {
        return code.size();
    }

    /** Returns the bytes of a piece's data, with an equal part of what it shares with others. */
    public int pieceBytes(int piece) {
        return (int) pieces.get(piece).bytes();
    }

    /** Returns the bytes that belong to no piece. */
    public int playerBytes() {
        return bytes() - IntStream.range(0, pieces.size()).map(this::pieceBytes).sum();
    }

    /** Returns the name that a piece's number has in the source. */
    public String constant(int piece) {
        return Code.name(target.options.prefix, constants.get(piece));
    }

    /** Returns the address that BASIC calls with USR to play a piece. */
    public int basicEntry() {
        return binary.valueOf(EntryCode.BASIC);
    }

    /** Returns the address where BASIC first POKEs the piece's number. */
    public int basicPieceAddress() {
        return binary.valueOf(EntryCode.BASIC_PIECE);
    }

    /** Returns what will not play as it is written. Each line names its piece. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (int piece = 0; piece < pieces.size(); piece++) {
            for (String warning : pieces.get(piece).warnings()) {
                warnings.add(describe(piece, names.get(piece)) + ": " + warning);
            }
        }
        return List.copyOf(warnings);
    }

    /** Returns what the machine does to its speaker for one pass of a piece, if each slice follows the last at once. */
    public BitStream preview(int piece) {
        return ProgramStream.of(new ProgramStream.Run(
                binary, target.ula, piece, pieces.get(piece).ticks(), ProgramStream.NEVER));
    }

    /** Returns the machine code, to load at the origin and call there. */
    public byte[] bin() {
        return binary.bytes();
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
        return new GameSource(code, target, List.of(), constants);
    }

    /** Returns a tape that lists the pieces, and plays each at the press of its key. */
    public byte[] tap() {
        return tape().tap();
    }

    /** Returns the same tape as a .tzx file. */
    public byte[] tzx() {
        return tape().tzx(CREDITS);
    }

    private Tape tape() {
        String loader =
                BasicLoader.ofBank(names, target.origin, target.options.sliced(), basicEntry(), basicPieceAddress());
        return Tape.of(CREDITS, loader, bin(), target.origin);
    }
}
