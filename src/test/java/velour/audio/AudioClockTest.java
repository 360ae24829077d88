package velour.audio;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Proxy;
import java.util.concurrent.locks.LockSupport;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.SourceDataLine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The audio thread's waits, on systems whose shortest pause is 1 ms or Windows' 15.6 ms. */
class AudioClockTest {
    private static final long MILLI = 1_000_000;
    private static final float[] BLOCK = new float[128];

    private static final class FakeClock implements AudioClock {
        private final long pauseNanos;
        private long now;

        FakeClock(long pauseNanos) {
            this.pauseNanos = pauseNanos;
        }

        @Override
        public long nanos() {
            return now;
        }

        @Override
        public void pause() {
            now += pauseNanos;
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {MILLI, 15_625_000})
    void theWaitForAFullLineEndsByTheClock(long pauseNanos) throws SoundProblem {
        FakeClock clock = new FakeClock(pauseNanos);
        cardWithRoomAt(Long.MAX_VALUE, clock).write(BLOCK, BLOCK.length);
        assertThat(clock.nanos()).isBetween(30 * MILLI, 30 * MILLI + pauseNanos);
    }

    @Test
    void aBlockIsWrittenAsSoonAsItFits() throws SoundProblem {
        FakeClock clock = new FakeClock(MILLI);
        cardWithRoomAt(3 * MILLI, clock).write(BLOCK, BLOCK.length);
        assertThat(clock.nanos()).isEqualTo(3 * MILLI);
    }

    @ParameterizedTest
    @ValueSource(longs = {MILLI, 15_625_000})
    void aSecondOfSilenceTakesASecond(long pauseNanos) {
        FakeClock clock = new FakeClock(pauseNanos);
        SilentLine line = new SilentLine(clock);
        for (int samples = 0; samples < line.sampleRate(); samples += BLOCK.length) {
            line.write(BLOCK, BLOCK.length);
        }
        assertThat(clock.nanos()).isBetween(999 * MILLI, 1000 * MILLI + pauseNanos);
    }

    @Test
    void nothingParksSinceThatIsSlowOnWindows() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .areAssignableTo(LockSupport.class)
                .check(new ClassFileImporter()
                        .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                        .importPackages("velour.audio"));
    }

    private static SoundCard cardWithRoomAt(long nanos, AudioClock clock) {
        Object line = Proxy.newProxyInstance(
                AudioClockTest.class.getClassLoader(),
                new Class<?>[] {SourceDataLine.class},
                (self, method, args) -> switch (method.getName()) {
                    case "getFormat" -> new AudioFormat(48_000, 16, 1, true, false);
                    case "available" -> clock.nanos() < nanos ? 0 : 2 * BLOCK.length;
                    case "write" -> args[2];
                    default -> throw new UnsupportedOperationException(method.getName());
                });
        return new SoundCard("test", (SourceDataLine) line, clock);
    }
}
