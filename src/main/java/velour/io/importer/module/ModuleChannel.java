package velour.io.importer.module;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import velour.io.importer.module.TrackerModule.Tracker;
import velour.song.Notes;

/** Plays one channel of a module tick by tick, as its tracker would, but makes no sound. */
final class ModuleChannel {
    private static final double KEY_DOWN = -1;
    private static final double SHORTEST_PERIOD = 113;
    private static final double LONGEST_PERIOD = 856;
    /** What the first digit of {@code Rxy} adds to the volume. Its four values that multiply are left at 0. */
    private static final int[] RETRIGGER_STEPS = {0, -1, -2, -4, -8, -16, 0, 0, 0, 1, 2, 4, 8, 16, 0, 0};

    private final TrackerModule module;
    private final boolean xm;
    /** The last value that each effect had, for when it is given 0. */
    private final Map<ModuleEffect, Integer> memory = new EnumMap<>(ModuleEffect.class);

    private ChannelRow out = new ChannelRow();
    private @Nullable PlayedSample playing;
    private int instrument;
    private double pitch;
    private int lastNote = ChannelRow.NEVER;
    /** The pitch to glide to, with its sample's tuning, as a tracker keeps it. */
    private double target = Double.NaN;
    /** What is left of the volume since a key-off, or -1 while the key is down. */
    private double fade = KEY_DOWN;

    /** Once it has, FastTracker 2 only glides down to that note, and from below jumps to it. */
    private boolean roseToTarget;

    private int volume;

    ModuleChannel(TrackerModule module) {
        this.module = module;
        xm = module.tracker().isXm();
    }

    ChannelRow play(ModuleRow row, int channel) {
        ModuleCell cell = row.cells().get(channel);
        out = new ChannelRow();
        int delay = cell.type() == ModuleEffect.DELAY ? cell.y() : 0;
        if (!row.repeated() && delay < row.speed()) {
            out.delay = delay;
            takeNote(cell);
            setVolume(cell);
        }
        out.pitchBefore = pitch;
        firstTick(cell, row.speed());
        out.volumeBefore = row.gainBefore() * volume / ModuleSample.MAX_VOLUME;
        int keyOff = cell.type() == ModuleEffect.KEY_OFF
                ? cell.value()
                : cell.note() == ModuleCell.KEY_OFF ? delay : ChannelRow.NEVER;
        for (int tick = 0; tick < row.speed(); tick++) {
            if (tick > 0) {
                laterTick(cell, tick);
            }
            // A volume in the cell outlasts a key-off that comes with it.
            boolean keyUp = tick == keyOff && !row.repeated();
            if (keyUp && playing != null && playing.instrument().envelope().isPresent()) {
                out.release = tick;
                fade = Math.abs(fade);
            } else if ((keyUp && !(tick == delay && givesVolume(cell)))
                    || (cell.type() == ModuleEffect.CUT && tick == cell.y())) {
                out.cut = tick;
                volume = 0;
            }
        }
        out.faded = fade == 0;
        if (fade > 0 && playing != null) {
            fade = Math.max(0, fade - row.speed() * playing.instrument().fadeout());
        }
        out.sample = playing;
        out.pitchAfter = pitch;
        out.volumeAfter = row.gainAfter() * volume / ModuleSample.MAX_VOLUME;
        return out;
    }

    private void takeNote(ModuleCell cell) {
        instrument = cell.instrument() == 0 ? instrument : cell.instrument();
        // In FastTracker 2, a delay with no note plays the last note again.
        boolean again = xm && out.delay > 0 && cell.note() == 0 && lastNote != ChannelRow.NEVER;
        int note = again ? lastNote : cell.note() - 1;
        if (cell.hasNote() && glides(cell) && (xm || playing != null)) {
            target = note + tuning();
            roseToTarget = false;
            lastNote = note;
            out.namesTarget = true;
        } else if (cell.hasNote() || again) {
            lastNote = note;
            fade = out.delay > 0 ? KEY_DOWN : fade;
            playing = sampleFor(note).orElse(null);
            pitch = note;
            out.starts = playing != null;
        }
        if (cell.instrument() != 0 && cell.note() != ModuleCell.KEY_OFF) {
            // A number alone restores the volume: in an XM the sounding sample's, in a MOD that of the one named.
            Optional<PlayedSample> source = xm ? Optional.ofNullable(playing) : sampleFor(0);
            volume = source.map(played -> played.sample().volume).orElse(volume);
            out.setsVolume = true;
            fade = KEY_DOWN;
            out.restartsEnvelope =
                    playing != null && playing.instrument().envelope().isPresent();
        }
    }

    private Optional<PlayedSample> sampleFor(int note) {
        if (instrument < 1 || instrument > module.instruments().size()) {
            return Optional.empty();
        }
        ModuleInstrument source = module.instruments().get(instrument - 1);
        return source.sampleFor(note).map(sample -> new PlayedSample(instrument, source, sample));
    }

    private static boolean glides(ModuleCell cell) {
        return cell.type() == ModuleEffect.GLIDE
                || cell.type() == ModuleEffect.GLIDE_AND_VOLUME
                || cell.volume() >= 0xF0;
    }

    private static boolean givesVolume(ModuleCell cell) {
        return cell.type() == ModuleEffect.VOLUME || (cell.volume() >= 0x10 && cell.volume() <= 0x50);
    }

    private void setVolume(ModuleCell cell) {
        if (givesVolume(cell)) {
            volume = Math.min(
                    ModuleSample.MAX_VOLUME, cell.type() == ModuleEffect.VOLUME ? cell.value() : cell.volume() - 0x10);
            out.setsVolume = true;
        }
    }

    private void firstTick(ModuleCell cell, int speed) {
        int amount = cell.volume() & 15;
        // The volume column's slides recall nothing but, as in libopenmpt, the effects recall them.
        switch (cell.volume() >> 4) {
            case 0x6 -> recall(ModuleEffect.VOLUME_SLIDE, amount);
            case 0x7 -> recall(ModuleEffect.VOLUME_SLIDE, amount << 4);
            case 0x8 -> addVolume(amount == 0 ? 0 : -recall(ModuleEffect.FINE_VOLUME_DOWN, amount));
            case 0x9 -> addVolume(amount == 0 ? 0 : recall(ModuleEffect.FINE_VOLUME_UP, amount));
            case 0xA -> recallDigits(ModuleEffect.VIBRATO, amount << 4);
            case 0xB -> vibrate(amount, speed);
            case 0xF -> recall(ModuleEffect.GLIDE, amount << 4);
            default -> {}
        }
        ModuleEffect effect = cell.type();
        switch (effect) {
            // FastTracker 2 counts a row's ticks backwards, which at most speeds plays the second interval first.
            case ARPEGGIO -> out.arpeggio = xm && speed % 3 != 2 ? cell.y() << 4 | cell.x() : cell.value();
            case GLIDE -> recall(effect, cell.value());
            case VIBRATO -> vibrate(cell.value(), speed);
            case VIBRATO_AND_VOLUME -> vibrate(0, speed);
            case TREMOLO -> {
                int value = recallDigits(effect, cell.value());
                out.tremoloSpeed = (value >> 4) * (speed - 1.0) / speed;
                out.tremoloDepth = 4.0 * (value & 15) / ModuleSample.MAX_VOLUME;
            }
            case FINE_UP -> pitch = slid(recallInXm(effect, cell.y()));
            case FINE_DOWN -> pitch = slid(-recallInXm(effect, cell.y()));
            case EXTRA_FINE_UP -> pitch = slid(recall(effect, cell.y()) / 4.0);
            case EXTRA_FINE_DOWN -> pitch = slid(-recall(effect, cell.y()) / 4.0);
            case FINE_VOLUME_UP -> addVolume(recallInXm(effect, cell.y()));
            case FINE_VOLUME_DOWN -> addVolume(-recallInXm(effect, cell.y()));
            case RETRIGGER -> out.retrigger = cell.y();
            case RETRIGGER_AND_VOLUME -> out.retrigger = recallDigits(effect, cell.value()) & 15;
            default -> {}
        }
    }

    private void laterTick(ModuleCell cell, int tick) {
        switch (cell.volume() >> 4) {
            case 0x6 -> addVolume(-(cell.volume() & 15));
            case 0x7 -> addVolume(cell.volume() & 15);
            default -> {}
        }
        if (glides(cell)) {
            glide(tick);
        }
        ModuleEffect effect = cell.type();
        switch (effect) {
            case SLIDE_UP -> pitch = slid(recallInXm(effect, cell.value()));
            case SLIDE_DOWN -> pitch = slid(-recallInXm(effect, cell.value()));
            case VOLUME_SLIDE, GLIDE_AND_VOLUME, VIBRATO_AND_VOLUME -> {
                int value = recallInXm(ModuleEffect.VOLUME_SLIDE, cell.value());
                addVolume(value >= 0x10 ? value >> 4 : -value);
            }
            case RETRIGGER_AND_VOLUME -> {
                if (out.retrigger > 0 && tick % out.retrigger == 0) {
                    retriggerVolume(recall(effect, 0) >> 4);
                }
            }
            default -> {}
        }
    }

    private void retriggerVolume(int code) {
        addVolume(
                switch (code) {
                    case 0x6 -> -volume / 3;
                    case 0x7 -> -(volume + 1) / 2;
                    case 0xE -> volume / 2;
                    case 0xF -> volume;
                    default -> RETRIGGER_STEPS[code];
                });
    }

    private void glide(int tick) {
        if (Double.isNaN(target)) {
            return;
        }
        double goal = target - tuning();
        if (Math.abs(goal - Math.rint(goal)) < 1e-6) { // else it was set for another sample, and lies between notes
            goal = Math.rint(goal);
            out.target = (int) Math.max(0, goal);
        }
        if (pitch != goal) {
            int step = recall(ModuleEffect.GLIDE, 0);
            boolean rises = pitch < goal && !roseToTarget;
            pitch = rises ? Math.min(goal, slid(step)) : Math.max(goal, slid(-step));
            roseToTarget |= xm && rises && pitch == goal;
            out.glideTicks = tick;
        }
        if (pitch == goal && !xm) { // ProTracker forgets a note once it is reached
            target = Double.NaN;
        }
    }

    private void vibrate(int given, int speed) {
        int value = recallDigits(ModuleEffect.VIBRATO, given);
        out.vibratoSpeed = (value >> 4) * (speed - 1.0) / speed; // it stands still on a row's first tick
        out.vibratoDepth = module.tracker() == Tracker.XM_LINEAR
                ? (value & 15) / 8.0
                : ModuleCell.pitchOf(period()) - ModuleCell.pitchOf(period() + 2 * (value & 15));
    }

    /** Returns the pitch after a slide up of so many of the tracker's units. */
    private double slid(double units) {
        if (units == 0) {
            return pitch;
        }
        double next = pitch + units / 16;
        if (module.tracker() != Tracker.XM_LINEAR) {
            boolean limited = module.tracker() == Tracker.MOD_THREE_OCTAVES;
            double period = Math.max(limited ? SHORTEST_PERIOD : 1, period() - units);
            next = ModuleCell.pitchOf(limited ? Math.min(Math.max(LONGEST_PERIOD, period()), period) : period)
                    - tuning();
        }
        return Math.max(-Notes.HIGHEST, Math.min(2.0 * Notes.HIGHEST, next));
    }

    private double period() {
        return ModuleCell.MIDDLE_PERIOD * Notes.ratio(ModuleCell.MIDDLE_C - pitch - tuning());
    }

    private double tuning() {
        return playing == null ? 0 : playing.sample().tuning;
    }

    private void addVolume(int step) {
        volume = Math.max(0, Math.min(ModuleSample.MAX_VOLUME, volume + step));
    }

    private int recall(ModuleEffect effect, int value) {
        if (value != 0) {
            memory.put(effect, value);
        }
        return memory.getOrDefault(effect, 0);
    }

    private int recallInXm(ModuleEffect effect, int value) {
        return xm ? recall(effect, value) : value;
    }

    /** Recalls each hex digit by itself. */
    private int recallDigits(ModuleEffect effect, int value) {
        int old = recall(effect, 0);
        return recall(
                effect,
                ((value & 0xF0) == 0 ? old & 0xF0 : value & 0xF0) | ((value & 15) == 0 ? old & 15 : value & 15));
    }
}
