package velour.zx.player;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import velour.zx.player.CommandSet.CommandKind;
import velour.zx.z80.Code;
import velour.zx.z80.Instruction;

/**
 * The code that reads the lanes. At each tick it runs the commands of each lane whose wait is over, on that lane's own
 * stack, with the lane's record in DE and its next command at HL. It polls the oscillators between any two commands.
 */
final class SequencerCode {
    /** The scope of its labels. */
    static final String SCOPE = "sequencer";

    /** Counting the lanes' waits is a step of its own if it takes more T-states than this. */
    private static final int LONGEST_COUNTING = 130;

    private final Code code;
    private final EngineSpec spec;
    private final CommandSet commands;
    private final OptionalInt fixedTick;

    SequencerCode(Code code, EngineSpec spec, SequencerSpec sequencer) {
        this.code = code;
        this.spec = spec;
        this.commands = sequencer.commands();
        this.fixedTick = sequencer.fixedTick();
    }

    void writeTick(CallOptions options, boolean switched) {
        code.add(SCOPE, "; A tick: runs each lane whose wait is over\n@@tick:");
        for (int i = 0; i < spec.count(); i++) {
            // An exact edge that falls among a lane's commands needs the clock to have counted the lanes before it.
            code.addIf(spec.has(Feature.EXACT_EDGES), SCOPE, "ld bc,@counting_time : add ix,bc");
            code.add(RecordLayout.scope(i), "ld hl,@record : inc (hl) : &call z,@@sequencer_lane");
        }
        code.addIf(countsApart(), SCOPE, "ld bc,@lanes_cost : call @@yield : begin");
        InputCode.writeCheck(code, SCOPE, options, switched);
        code.comment("The next tick is less late than this one by its length");
        if (fixedTick.isPresent()) {
            code.constant("tick_256ths", fixedTick.getAsInt() & 255);
            code.constant("tick_units", fixedTick.getAsInt() >> 8);
            code.add(SCOPE, "ld a,0 =@fraction : sub @@tick_256ths : ld bc,@@tick_units");
        } else {
            code.add(SCOPE, "ld hl,@@tick_length : ld a,0 =@fraction : sub (hl) : ld bc,(@@tick_length+1)");
        }
        code.add(SCOPE, "ld (@fraction),a : ld hl,(@@late) : sbc hl,bc : ld (@@late),hl");
        code.addIf(spec.has(Feature.CATCHING_UP), SCOPE, "ld a,h : cpl : and 128 : ld (@@behind),a");
        code.add(SCOPE, "ld bc,@tick_cost : call @@yield : begin : jr @@tick");
    }

    /** Returns the T-states of counting one lane's wait. */
    private int countingTime() {
        int clock = tStates("ld bc,W") + tStates("add ix,bc");
        return tStates("ld hl,W")
                + tStates("inc (hl)")
                + tStates("call z,W")
                + (spec.has(Feature.EXACT_EDGES) ? clock : 0);
    }

    private static int tStates(String form) {
        return Instruction.of(form).tStates();
    }

    private boolean countsApart() {
        return spec.count() * countingTime() > LONGEST_COUNTING;
    }

    /** Takes from the costs what the counting of the lanes adds to the clock itself. */
    void time(Map<String, Double> costs) {
        if (spec.has(Feature.EXACT_EDGES)) {
            code.constant(Code.name(SCOPE, "counting_time"), Units.fine(countingTime()));
            String cost = Code.name(SCOPE, countsApart() ? "lanes_cost" : "tick_cost");
            code.constant(cost, Units.fine(Objects.requireNonNull(costs.get(cost)) - spec.count() * countingTime()));
        }
    }

    void writeCommands() {
        code.add(SCOPE, """
                ; Runs a lane's commands until one waits
                @lane: : ld d,h : ld e,l : dec hl : dec hl : ld sp,hl : pop hl : ld sp,hl : ld bc,@lane_cost : @pop: : pop hl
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
        boolean shortCalls = commands.count(CommandKind.SHORT_CALL) > 0;
        write(CommandKind.JUMP, shortCalls ? "ld bc,@jump_cost : jr @@sequencer_follow" : "ld bc,@jump_cost");
        write(CommandKind.SHORT_CALL, """
                push hl : ld c,a : ld b,255 : ld hl,@@short_calls_end : add hl,bc : add hl,bc : ld bc,@call_cost""");
        code.addIf(
                shortCalls || commands.count(CommandKind.JUMP) > 0,
                SCOPE,
                "@follow: : ld a,(hl) : inc hl : ld h,(hl) : ld l,a : jr @command");
        write(CommandKind.RETURN, "ld bc,@return_cost : jr @@sequencer_pop");
        write(CommandKind.LONG_CALL, """
                ld b,a : ld c,(hl) : inc hl : push hl : ld hl,@@phrases+@span : add hl,bc
                ld bc,@call_cost : jr @@sequencer_command""");
        write(CommandKind.WIDTH, """
                push hl : add a,@count+1 : ld hl,@@width : add hl,de : ld (hl),a
                ld a,255 : ld bc,@set_cost : jr @@sequencer_suspend""");
        if (commands.count(CommandKind.NOTE) > 0) {
            writeNote();
        }
        write(CommandKind.WAIT, "push hl : ld bc,@rest_cost");
        code.add(SCOPE, """
                ; Leaves the lane until its wait, in A, has counted up to 0
                @suspend: : ld (de),a : ld hl,0 : add hl,sp : ex de,hl : ld sp,hl : push de : ld sp,@@stack : jp @@yield""");
        write(CommandKind.WRITE, """
                push de : push hl : ld c,a : ld b,255 : ld hl,@table_end : add hl,bc : add hl,bc : add hl,bc
                ld c,(hl) : inc hl : ld b,(hl) : inc hl : ld a,(hl) : ex de,hl : add hl,bc : ex de,hl : pop hl
                ld c,a : ld b,0 : inc bc : @copy: : ldi : ?jp pe,@copy
                srl a : ld b,a : rr c : add ix,bc ; each byte after the first takes half a unit
                pop de : ld bc,@copy_cost : jr @@sequencer_command""");
        code.constant(Code.name(scope(CommandKind.LONG_CALL), "span"), 256 * commands.count(CommandKind.LONG_CALL));
        writeTable();
    }

    /** Copies an entry's slots to the record. */
    private void writeNote() {
        String scope = scope(CommandKind.NOTE);
        NoteFormat format = commands.noteFormat();
        RecordLayout layout = new RecordLayout(spec);
        int legato = commands.count(CommandKind.NOTE) - commands.restartingNotes();
        code.add(scope, "@start: : push hl : push de : ld c,a : ld b,255 : ld hl,@@notes_end");
        repeat("add hl,bc", format.length());
        repeat("inc de", layout.offset(Slot.HOPS));
        if (commands.restartingNotes() > 0 && legato > 0) {
            code.constant(Code.name(scope, "first_legato"), 256 - legato);
            code.add(scope, "cp @first_legato : ld a,1 : ?jr nc,$+3 : ld (de),a ; restarts the oscillator");
        } else {
            code.addIf(legato == 0, scope, "ld a,1 : ld (de),a ; restarts the oscillator");
        }
        repeat("inc de", format.first().index() - Slot.HOPS.index());
        repeat("ldi", format.length());
        code.add(scope, """
                ex de,hl : dec hl : ld a,240 : rrd ; parts the wait from the last slot
                pop de : ld bc,@play_cost : jr @@sequencer_suspend""");
    }

    private void repeat(String instruction, int times) {
        code.add(SCOPE, (instruction + "\n").repeat(times));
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
