package io.github.charpanel.board.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.Pull;
import io.github.charpanel.board.jdkdio.JdkDioBoard;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedPin.State;
import java.io.IOException;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Set;
import jdk.dio.DeviceNotFoundException;
import jdk.dio.UnavailableDeviceException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class JdkDioTest {
    private final SimulatedBoard wires = SimulatedBoard.create();
    private final Board board = Platform.JDK_DIO.open(wires);

    @AfterEach
    void close() {
        board.close();
        wires.close();
    }

    @Test
    void aPinThatTheBoardLacks() {
        assertThatThrownBy(() -> board.output("LCD enable", 99, false))
                .hasMessageStartingWith("LCD enable, GPIO 99: this board has no such pin")
                .hasCauseInstanceOf(DeviceNotFoundException.class);
    }

    @Test
    void aPinThatAnotherProgramHolds() {
        wires.output("another program", 7, false);

        assertThatThrownBy(() -> board.input("keypad row", 7, Pull.UP))
                .hasMessageStartingWith("keypad row, GPIO 7: in use by another program")
                .hasCauseInstanceOf(UnavailableDeviceException.class);
    }

    @Test
    void aMissingBus() {
        assertThatThrownBy(() -> board.i2c("LCD", 9, 0x27))
                .hasMessageContainingAll("there is no i2c-9", "I2C is enabled")
                .hasCauseInstanceOf(DeviceNotFoundException.class);
    }

    @Test
    void nothingAtTheAddress() {
        assertThatThrownBy(() -> board.i2c("LCD", 1, 0x3f).write(new byte[1], 1))
                .hasMessageStartingWith("LCD, i2c-1 address 0x3f: nothing answers")
                .hasCauseInstanceOf(IOException.class);
    }

    @Test
    void asANamedModuleItStillReachesTheApi() throws Exception {
        String name = "io.github.charpanel.board.jdkdio";
        Configuration modules = ModuleLayer.boot()
                .configuration()
                .resolve(ModuleFinder.of(home(Board.class), home(JdkDioBoard.class)), ModuleFinder.of(), Set.of(name));
        ClassLoader loader = ModuleLayer.boot()
                .defineModulesWithOneLoader(modules, getClass().getClassLoader())
                .findLoader(name);
        Class<?> type = loader.loadClass(JdkDioBoard.class.getName());

        try (AutoCloseable named = (AutoCloseable) type.getMethod("open").invoke(null)) {
            type.getMethod("output", String.class, int.class, boolean.class).invoke(named, "lamp", 7, true);
        }

        assertThat(type.getModule().getName()).isEqualTo(name);
        assertThat(wires.pin(7).state()).isEqualTo(State.HIGH);
    }

    private static Path home(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }
}
