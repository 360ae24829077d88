package velour.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class KeyboardLayoutTest {
    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '`',
            delimiter = ' ',
            value = {
                "QWERTY z 0",
                "QWERTY P 28",
                "QWERTZ y 0",
                "QWERTZ z 21",
                "AZERTY w 0",
                "AZERTY a 12",
                "AZERTY é 13",
                "DVORAK ; 0",
                "DVORAK ' 12",
                "COLEMAK r 1",
                "COLEMAK ; 28",
                "QWERTY я 0",
                "AUTOMATIC Й 12",
                "QWERTY a -1"
            })
    void keysPlayTheirSemitone(KeyboardLayout layout, char typed, int semitone) {
        assertThat(layout.semitone("", 0, typed)).isEqualTo(semitone);
    }

    @ParameterizedTest
    @EnumSource(KeyboardLayout.class)
    void everyLayoutHasAllItsKeys(KeyboardLayout layout) {
        assertThat(KeyboardLayout.parseKeys(layout.keys())).hasSize(KeyboardLayout.KEYS);
    }

    @Test
    void ownKeysOverruleThePlaceOfAKey() {
        assertThat(KeyboardLayout.AUTOMATIC.semitone("", 44, 'w')).isZero();
        assertThat(KeyboardLayout.AUTOMATIC.semitone(KeyboardLayout.QWERTY.keys(), 44, 'w'))
                .isEqualTo(14);
        assertThatThrownBy(() -> KeyboardLayout.parseKeys("abc")).hasMessageContaining("29 different keys");
    }
}
