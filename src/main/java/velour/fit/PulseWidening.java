package velour.fit;

import java.util.ArrayList;
import java.util.List;
import velour.io.importer.common.ImportLosses;
import velour.song.Instrument;
import velour.song.Patch;
import velour.song.Song;
import velour.song.TextFormat;
import velour.song.VoiceParameters;
import velour.song.VoiceType;

/** Widens the thinnest pulses. An import narrows them for many channels, and fewer have room for wider ones. */
final class PulseWidening {
    private PulseWidening() {}

    static Song apply(Song song, double leastDuty, ImportLosses losses) {
        List<Instrument> instruments = new ArrayList<>();
        for (Instrument instrument : song.instruments()) {
            Patch voice = instrument.voice();
            boolean thin = voice.type() == VoiceType.PULSE
                    && voice.get(VoiceParameters.PIN_WIDTH) == 0
                    && voice.get(VoiceParameters.DUTY) < leastDuty;
            instruments.add(thin ? instrument.withVoice(voice.with(VoiceParameters.DUTY, leastDuty)) : instrument);
            losses.add(
                    "Widened the pulses of %s to a duty of " + TextFormat.of(leastDuty) + ".",
                    "instrument",
                    thin ? 1 : 0);
        }
        return song.withInstruments(instruments);
    }
}
