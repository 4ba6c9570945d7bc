package io.github.charpanel.board.jdkdio;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.charpanel.board.DeviceException;
import org.junit.jupiter.api.Test;

/** The rest of this board's tests are in system-tests/contract, which has a stand-in for jdk.dio. */
class JdkDioBoardTest {
    /** This would also fail if the declarations were compiled into the module. */
    @Test
    void saysSoWhenThePlatformLacksTheApi() {
        assertThatThrownBy(JdkDioBoard::open)
                .isInstanceOf(DeviceException.class)
                .hasMessageContainingAll("jdk.dio", "absent", "dio.jar")
                .hasCauseInstanceOf(ClassNotFoundException.class);
    }
}
