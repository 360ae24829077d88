package velour.io.importer.module;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import velour.io.importer.common.ChannelPlan;
import velour.io.importer.common.ImportLosses;
import velour.io.importer.common.RunningEffects;
import velour.song.Cell;
import velour.song.Effect;
import velour.song.EffectType;
import velour.song.Notes;
import velour.song.Timing;

/**
 * Writes the cells that make a song's channel do what a module's does. A module's slides skip each row's first tick and
 * may work on the period, so each row gets the slide that ends it where the module does.
 */
final class ModuleCellWriter {
    /** Steps of a slide or a glide in a semitone. */
    private static final int SLIDE_STEPS = 32;
    /** Steps of a volume slide in one of the volume column. */
    private static final int VOLUME_STEPS = 4;

    private final Function<PlayedSample, SampleInstrument> instruments;
    private final RunningEffects atRest;
    private final ImportLosses losses;

    /** What the song's channel is doing; its instrument is null when it has no note. */
    private @Nullable SampleInstrument sounding;

    private double pitch;
    private int target;
    private double volume = Cell.MAX_VOLUME;
    /** The frames that the module's sample has played. */
    private double played;

    private Cell cell = Cell.EMPTY;
    private RunningEffects running = RunningEffects.NONE;

    ModuleCellWriter(Function<PlayedSample, SampleInstrument> instruments, int finePitch, ImportLosses losses) {
        this.instruments = instruments;
        this.atRest = RunningEffects.NONE.with(EffectType.FINE_PITCH, finePitch);
        this.losses = losses;
    }

    ChannelPlan write(TrackerModule module, List<ModuleRow> rows, int channel) {
        ModuleChannel player = new ModuleChannel(module);
        ChannelPlan plan = new ChannelPlan(rows.size());
        for (int i = 0; i < rows.size(); i++) {
            ModuleRow row = rows.get(i);
            ChannelRow heard = player.play(row, channel);
            cell = Cell.EMPTY;
            running = atRest;
            PlayedSample sample = heard.sample;
            played = heard.starts || heard.retrigger > 0 ? 0 : played;
            boolean runOut = sample != null
                    && !sample.sample().loops()
                    && played >= sample.sample().length();
            if (sample == null
                    || heard.cut == heard.delay
                    || (heard.faded && (heard.starts || sounding == null))
                    || (runOut && sounding != null && sounding.outlastsMacro())) {
                stop(heard, row.cells().get(channel));
            } else if (sounding != null
                    || heard.starts
                    || (!runOut && Math.max(heard.volumeBefore, heard.volumeAfter) > 0)) {
                follow(heard, instruments.apply(sample), row.speed());
            }
            plan.set(
                    i,
                    cell,
                    sounding == null && !Notes.isPitched(cell.note()) && heard.cut <= heard.delay ? null : running);
            if (sample != null) {
                double rate = module.tracker().middleRate()
                        * Notes.ratio(heard.pitchAfter + sample.sample().tuning - ModuleCell.MIDDLE_C);
                played += rate * (row.speed() - heard.delay) / (row.tempo() * Timing.TICKS_PER_BPM);
            }
        }
        return plan;
    }

    /** A key-off is written even in silence, as the pattern may also follow one that leaves a note sounding. */
    private void stop(ChannelRow heard, ModuleCell source) {
        if (sounding != null || heard.cut != ChannelRow.NEVER || source.note() != 0) {
            cell = cell.withNote(Notes.OFF);
            add(EffectType.DELAY, heard.delay);
        }
        sounding = null;
    }

    private void follow(ChannelRow heard, SampleInstrument instrument, int speed) {
        int ticks = speed - heard.delay;
        boolean starts = heard.starts
                || sounding == null
                || (heard.restartsEnvelope
                        && heard.sample != null
                        && heard.sample.sample().loops());
        if (starts) {
            target = inRange((int) Math.round(heard.pitchBefore) + instrument.transposition());
            pitch = target;
            sounding = instrument;
            cell = cell.withNote(target).withInstrument(instrument.number());
        }
        followPitch(heard, instrument.transposition(), starts, ticks);
        followVolume(heard, starts, heard.cut == ChannelRow.NEVER ? ticks : 0);
        running = running.with(EffectType.ARPEGGIO, heard.arpeggio)
                .with(EffectType.VIBRATO, wave(heard.vibratoSpeed, heard.vibratoDepth))
                .with(
                        EffectType.TREMOLO,
                        wave(heard.tremoloSpeed, 2 * heard.tremoloDepth / (heard.volumeBefore + heard.tremoloDepth)));
        losses.add("Narrowed the vibrato of %s to a semitone each way.", "row", heard.vibratoDepth > 1.1 ? 1 : 0);
        add(EffectType.RETRIGGER, heard.retrigger);
        boolean releases = heard.release != ChannelRow.NEVER && cell.note() == Notes.NONE;
        losses.add(
                "Ignored %s that shared a cell with a note.",
                "key-off", heard.release != ChannelRow.NEVER && !releases ? 1 : 0);
        cell = releases ? cell.withNote(Notes.RELEASE) : cell;
        add(EffectType.DELAY, releases ? heard.release : heard.delay);
        if (heard.cut > heard.delay) {
            add(EffectType.CUT, heard.cut - heard.delay);
            sounding = null;
        }
    }

    private void followPitch(ChannelRow heard, int transposition, boolean starts, int ticks) {
        double distance = Math.max(Notes.LOWEST, Math.min(Notes.HIGHEST, heard.pitchAfter + transposition)) - pitch;
        int wanted = Math.max(Notes.LOWEST, Math.min(Notes.HIGHEST, heard.target + transposition));
        boolean arrives = heard.pitchAfter == heard.target;
        if (!starts
                && heard.target != ChannelRow.NEVER
                && (arrives ? distance != 0 : distance * (wanted - pitch) > 0)) {
            double steps =
                    Math.abs(distance) * SLIDE_STEPS / (arrives && heard.glideTicks > 0 ? heard.glideTicks : ticks);
            int rate = (int) Math.max(1, Math.min(255, arrives ? Math.ceil(steps - 1e-9) : Math.round(steps)));
            if (heard.namesTarget || wanted != target) {
                target = wanted;
                cell = cell.withNote(target);
            }
            running = running.with(EffectType.GLIDE, rate);
            double most = (double) rate * ticks / SLIDE_STEPS;
            pitch = Math.abs(target - pitch) <= most ? target : pitch + Math.copySign(most, target - pitch);
        } else if (heard.pitchAfter != heard.pitchBefore || Math.abs(distance) * SLIDE_STEPS > 0.6 * ticks) {
            int rate = (int) Math.max(-255, Math.min(255, Math.round(distance * SLIDE_STEPS / ticks)));
            running = running.with(EffectType.SLIDE_UP, rate);
            pitch = Math.max(Notes.LOWEST, Math.min(Notes.HIGHEST, pitch + (double) rate * ticks / SLIDE_STEPS));
        }
    }

    /** Takes the ticks that a slide has, or 0 for none. */
    private void followVolume(ChannelRow heard, boolean starts, int ticks) {
        double before = heard.volumeBefore * Cell.MAX_VOLUME;
        int column = before == 0 ? 0 : (int) Math.max(1, Math.round(before));
        boolean slides = ticks > 0 && heard.volumeAfter != heard.volumeBefore;
        if (starts
                || heard.setsVolume
                || (Math.abs(before - volume) > 0.75 && column != volume)
                || (!slides && (before == 0) != (volume == 0))) {
            volume = column;
            cell = cell.withVolume(column);
        }
        if (slides) {
            double steps = (heard.volumeAfter * Cell.MAX_VOLUME - volume) * VOLUME_STEPS / ticks;
            int rate =
                    (int) Math.max(-15, Math.min(15, heard.volumeAfter == 0 ? Math.floor(steps) : Math.round(steps)));
            // A slide that rounding would turn round, or take to silence too soon, waits instead.
            boolean wrong = rate * (heard.volumeAfter - heard.volumeBefore) < 0
                    || (heard.volumeAfter > 0 && volume * VOLUME_STEPS + rate * ticks <= 0);
            rate = wrong ? 0 : rate;
            running = running.with(EffectType.VOLUME_SLIDE, rate > 0 ? rate << 4 : -rate);
            volume = Math.max(0, Math.min(Cell.MAX_VOLUME, volume + (double) rate * ticks / VOLUME_STEPS));
        }
    }

    /** Returns the value of a vibrato or a tremolo, given its depth from 0 to 1. */
    private static int wave(double speed, double depth) {
        return speed > 0 && depth > 0
                ? (int) (Math.max(1, Math.round(speed)) << 4 | Math.max(1, Math.min(15, Math.round(15 * depth))))
                : 0;
    }

    private int inRange(int note) {
        losses.add(
                "Held %s at the end of the range C-0 to B-9.",
                "note", note < Notes.LOWEST || note > Notes.HIGHEST ? 1 : 0);
        return Math.max(Notes.LOWEST, Math.min(Notes.HIGHEST, note));
    }

    private void add(EffectType type, int value) {
        if (value > 0) {
            cell = cell.withEffect(cell.effects().size(), new Effect(type, value));
        }
    }
}
