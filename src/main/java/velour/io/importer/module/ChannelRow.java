package velour.io.importer.module;

import org.jspecify.annotations.Nullable;

/** What one channel of a module does during one row. Pitches are semitones above C-0, before a sample's tuning. */
final class ChannelRow {
    static final int NEVER = -1;

    /** The sample that is playing, if there is one. */
    @Nullable
    PlayedSample sample;
    /** The tick at which the cell takes effect. */
    int delay;
    /** Whether a note starts. */
    boolean starts;
    /** Whether the sounding note's envelope starts again. */
    boolean restartsEnvelope;
    /** Whether the cell names a note to glide to. */
    boolean namesTarget;

    /** Whether a key-off has faded the channel out, so that only an instrument number brings it back. */
    boolean faded;

    boolean setsVolume;
    double pitchBefore;
    double pitchAfter;
    /** The note that it glides to on this row. */
    int target = NEVER;
    /** The ticks that it takes to get there, or as far as it gets. */
    int glideTicks;

    /** 0 to 1. */
    double volumeBefore;

    double volumeAfter;
    /** The tick at which the volume drops to 0. */
    int cut = NEVER;
    /** The tick at which the envelope is released. */
    int release = NEVER;
    /** The ticks between restarts of the note, or 0. */
    int retrigger;
    /** Two intervals in semitones, as hex digits, in the order in which they play. */
    int arpeggio;
    /** In 64ths of a cycle a tick. */
    double vibratoSpeed;
    /** In semitones each way. */
    double vibratoDepth;

    double tremoloSpeed;
    /** As a share of full volume, each way. */
    double tremoloDepth;
}
