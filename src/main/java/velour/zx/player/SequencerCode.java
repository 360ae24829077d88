package velour.zx.player;

import java.util.Locale;
import velour.zx.player.CommandSet.CommandKind;
import velour.zx.z80.Code;

/**
 * The code that reads the lanes. At each tick it runs the commands of each lane whose wait is over, on that lane's own
 * stack, with the lane's record in DE and its next command at HL. It polls the oscillators between any two commands.
 */
final class SequencerCode {
    /** The scope of its labels. */
    static final String SCOPE = "sequencer";

    /** With more lanes than this, counting their waits is a step of its own. */
    private static final int FEW_LANES = 2;

    private final Code code;
    private final EngineSpec spec;
    private final CommandSet commands;

    SequencerCode(Code code, EngineSpec spec, CommandSet commands) {
        this.code = code;
        this.spec = spec;
        this.commands = commands;
    }

    void writeTick(CallOptions options, boolean switched) {
        code.add(SCOPE, "; A tick: runs each lane whose wait is over\n@@tick:");
        for (int i = 0; i < spec.count(); i++) {
            code.add(RecordLayout.scope(i), "ld hl,@record : inc (hl) : &call z,@@sequencer_lane");
        }
        code.addIf(spec.count() > FEW_LANES, SCOPE, "ld bc,@lanes_cost : call @@yield : begin");
        InputCode.writeCheck(code, SCOPE, options, switched);
        code.add(SCOPE, """
                ld hl,@@tick_length : ld a,0 =@fraction : add a,(hl) : ld (@fraction),a
                ld hl,0 =@next : ld bc,(@@tick_length+1) : adc hl,bc : ld (@next),hl
                ; Sleeps until the next tick, unless that is due already
                ld d,h : ld e,l : ld bc,(@@now) : scf : sbc hl,bc""");
        code.addIf(spec.has(Feature.CATCHING_UP), SCOPE, "ld a,h : rla : sbc a,a : ld (@@behind),a");
        code.add(SCOPE, """
                jp p,@ahead : ld bc,@behind_cost : jr @sleep
                @ahead: : ld a,l : and @@hop-1 : scf : adc a,c : ld (@@sequencer_due),a
                add hl,hl : ld a,h : ld (@@sleep_hops),a : ld (@@now),de : ld bc,@ahead_cost
                @sleep: : call @@yield : begin : jr @@tick""");
    }

    void writeCommands() {
        code.add(SCOPE, """
                ; Runs a lane's commands until one waits
                @lane: : ld d,h : ld e,l : dec hl : dec hl : ld sp,hl : pop hl : ld sp,hl : pop hl : ld bc,@lane_cost
                @command: : call @@yield : begin : ld a,(hl) : inc hl""");
        // Each test leaves the command's number less the count of its kind, which is negative.
        for (CommandKind kind : CommandSet.KINDS) {
            if (commands.count(kind) > 0 && kind.compareTo(CommandKind.JUMP) < 0) {
                code.constant(Code.name(scope(kind), "count"), commands.count(kind));
                code.add(scope(kind), "sub @count : jr c,@start");
            }
        }
        if (commands.count(CommandKind.END) > 0) {
            code.add(SCOPE, commands.count(CommandKind.JUMP) > 0 ? "?jp nz,@@finished" : "jp @@finished | never");
        }
        write(CommandKind.JUMP, "ld a,(hl) : inc hl : ld h,(hl) : ld l,a : ld bc,@jump_cost : jr @@sequencer_command");
        write(CommandKind.RETURN, "pop hl : ld bc,@return_cost : jr @@sequencer_command");
        write(CommandKind.SHORT_CALL, """
                push hl : ld c,a : ld b,255 : ld hl,@@short_calls_end : add hl,bc : add hl,bc
                ld a,(hl) : inc hl : ld h,(hl) : ld l,a : ld bc,@call_cost : jr @@sequencer_command""");
        write(CommandKind.LONG_CALL, """
                ld b,a : ld c,(hl) : inc hl : push hl : ld hl,@@phrases+@span : add hl,bc
                ld bc,@call_cost : jr @@sequencer_command""");
        write(CommandKind.WIDTH, """
                push hl : add a,@count+1 : ld hl,@@width : add hl,de : ld (hl),a
                ld a,255 : ld bc,@set_cost : jr @@sequencer_suspend""");
        write(CommandKind.WAIT, """
                push hl : ld bc,@rest_cost
                @@sequencer_suspend: : ld (de),a : ld hl,0 : add hl,sp : ex de,hl : ld sp,hl : push de
                ld sp,@@stack : jp @@yield""");
        write(CommandKind.WRITE, """
                push de : push hl : ld c,a : add a,a : add a,c : ld c,a : ld b,255 : ld hl,@table_end : add hl,bc
                ld c,(hl) : inc hl : ld b,(hl) : inc hl : ld a,(hl) : ex de,hl : add hl,bc : ex de,hl : pop hl
                ld b,a : ld c,0 : srl b : rr c : add ix,bc ; each byte after the first takes half a unit
                ld c,a : ld b,0 : inc bc
                @copy: : ldi : ?jp pe,@copy : pop de : ld bc,@copy_cost : jp @@sequencer_command""");
        code.constant(Code.name(scope(CommandKind.LONG_CALL), "span"), 256 * commands.count(CommandKind.LONG_CALL));
        writeTable();
    }

    private void write(CommandKind kind, String source) {
        code.addIf(commands.count(kind) > 0, scope(kind), "@start:\n" + source);
    }

    private static String scope(CommandKind kind) {
        return Code.name(SCOPE, kind.name().toLowerCase(Locale.ROOT));
    }

    private void writeTable() {
        RecordLayout layout = new RecordLayout(spec);
        code.constant("width", layout.offset(Slot.WIDTH));
        code.comment("For each write command: how far its slots lie from the record, and their number less 1");
        for (CommandSet.Write write : commands.writes()) {
            code.word(layout.distance(write.first(), write.oscillator()));
            code.bytes((byte) (write.length() - 1));
        }
        code.label(Code.name(scope(CommandKind.WRITE), "table_end"));
    }
}
