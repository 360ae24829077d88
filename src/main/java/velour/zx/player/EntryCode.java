package velour.zx.player;

import java.util.List;
import velour.zx.z80.Code;
import velour.zx.z80.Expression;
import velour.zx.z80.Instruction;
import velour.zx.z80.PathTimer;
import velour.zx.z80.Ula;

/** What every program starts with: the calls that a game makes, and the way back to it. Its players follow. */
public final class EntryCode {
    /** The label that BASIC calls to play a numbered piece. */
    public static final String BASIC = "basic";

    /** The label of the byte that holds that number. */
    public static final String BASIC_PIECE = "basic_piece";

    /** The system variable whose bits 3 to 5 are the border's colour. */
    private static final int BORDCR = 23_624;

    /** Reads and writes of the caller's memory, each of which the ULA may delay: four words each way, and BORDCR. */
    private static final int CALLER_ACCESSES = 21;

    /** A piece: the player that plays it, and the label of its data. */
    public record PieceEntry(PlayerCode player, String label) {}

    private final Code code = new Code();
    private final List<PieceEntry> pieces;
    private final List<PlayerCode> players;
    private final CallOptions options;
    private final boolean numbered;
    private final boolean savesAll;

    private EntryCode(List<PieceEntry> pieces, CallOptions options, boolean numbered) {
        this.pieces = pieces;
        this.players = pieces.stream().map(PieceEntry::player).distinct().toList();
        this.options = options;
        this.numbered = numbered;
        this.savesAll = players.stream().anyMatch(PlayerCode::usesAllRegisters);
    }

    /** Returns a program of one piece, which needs nothing in the registers. */
    public static Code single(PieceEntry piece, CallOptions options) {
        return new EntryCode(List.of(piece), options, false).write();
    }

    /** Returns a program that plays the piece whose number is in A. */
    public static Code bank(List<PieceEntry> pieces, CallOptions options) {
        return new EntryCode(pieces, options, true).write();
    }

    private Code write() {
        code.constant("speaker", SpeakerCode.SPEAKER);
        code.add("", "@play:");
        code.addIf(options.sliced(), "", """
                jp @first
                @next: : ld hl,@finished =@go_on : jr @enter
                @first:""");
        writeChoice();
        writeEnter();
        writeLeave();
        int overhead = overhead();
        if (numbered) {
            writeTable();
        }
        players.forEach(player -> player.write(code, options, overhead));
        return code;
    }

    /** Finds the piece's data, for DE, and if need be its player, for HL. */
    private void writeChoice() {
        if (!numbered) {
            code.add("", "ld de,@" + pieces.get(0).label());
        } else {
            code.constant("count", pieces.size());
            code.add("", "ld bc,0");
            code.addIf(pieces.size() < 256, "", "cp @count : ret nc");
            code.add("", "ld c,a : ld hl,@pieces : add hl,bc : add hl,bc");
            code.addIf(players.size() > 1, "", "add hl,bc : add hl,bc");
            code.add("", "ld e,(hl) : inc hl : ld d,(hl)");
        }
        if (players.size() > 1) {
            code.add("", "inc hl : ld a,(hl) : inc hl : ld h,(hl) : ld l,a");
        } else if (options.sliced()) {
            code.add(players.get(0).scope(), "ld hl,@start");
        }
    }

    private void writeEnter() {
        code.add("", """
                @enter: : ld a,i : jp pe,@known : ld a,i ; P/V tells if interrupts are on; twice, as one can spoil it
                @known: : di : push af""");
        code.addIf(savesAll, "", """
                push ix : push iy : exx : push hl : exx : ld (@caller),sp
                ld sp,@stack+4 : ex af,af' : push af""");
        if (options.border().isPresent()) {
            code.constant("border", options.border().getAsInt());
            code.add("", options.border().getAsInt() == 0 ? "xor a" : "ld a,@border");
        } else {
            code.constant("bordcr", BORDCR);
            code.add("", "ld a,(@bordcr) : rrca : rrca : rrca : and 7");
        }
        code.add("", "@entered:");
        code.add(players.get(0).scope(), players.size() > 1 || options.sliced() ? "jp (hl)" : "jp @start");
    }

    private void writeLeave() {
        code.comment("Returns in BC: 0 if the piece ended, 1 if input stopped it, 2 if slices remain");
        code.addIf(options.sliced(), "", "@paused: : ld a,2 : jr @leave");
        code.addIf(options.stops(), "", "@stopped: : ld a,1 : jr @over");
        code.add("", "@finished: : xor a : @over:");
        code.addIf(options.sliced(), "", "ld hl,@finished : @leave: : ld (@go_on),hl");
        code.addIf(savesAll, "", """
                ex af,af' : ld sp,@stack+2 : pop af : ex af,af'
                ld sp,0 =@caller : pop hl : exx : pop iy : pop ix""");
        code.add("", "ld c,a : ld b,0 : pop af : ret po : @returning: : ei : ret | @left : @left:");
        if (savesAll) {
            code.comment("The player's own stack, where the ULA cannot slow it, and the caller's AF'");
            code.label("stack");
            code.bytes(new byte[4]);
        }
    }

    /** Returns the most T-states that a slice spends here, from the game's call to its next instruction. */
    private int overhead() {
        if (!options.sliced()) {
            return 0;
        }
        PathTimer timer = new PathTimer(code);
        return Instruction.of("call W").tStates()
                + timer.through("play", "entered")
                + Instruction.of("jp (hl)").tStates()
                + Instruction.of("ld a,i").tStates()
                + timer.through("paused", "leave")
                + timer.through("finished", "returning", "left")
                + CALLER_ACCESSES * Ula.LONGEST_DELAY;
    }

    private void writeTable() {
        code.add("", "; For BASIC: POKE the piece's number, and call\n@basic: : ld a,0 =@basic_piece : jr @play");
        code.comment(players.size() > 1 ? "Each piece's data and player" : "Each piece's data");
        code.label("pieces");
        for (PieceEntry piece : pieces) {
            code.word(Expression.of(piece.label()));
            if (players.size() > 1) {
                code.word(Expression.of(Code.name(piece.player().scope(), "start")));
            }
        }
    }
}
