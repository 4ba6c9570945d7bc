package io.github.charpanel.board.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeviceFilesTest {
    @TempDir
    Path root;

    @Test
    void devicesThatAreThereAndPermittedAreNoProblem() throws IOException {
        create("dev/gpiochip0");
        create("dev/spidev0.1");
        create("dev/i2c-1");

        assertThat(permitted().gpioProblem()).isEmpty();
        assertThat(permitted().i2cProblem(1)).isEmpty();
        assertThat(permitted().spiProblem(0, 1)).isEmpty();
    }

    @Test
    void aMissingDeviceIsNamedWithThoseThatExist() throws IOException {
        create("dev/spidev0.1");
        create("dev/spidev0.0");
        create("dev/i2c-20");
        create("dev/i2c-1");

        assertThat(permitted().i2cProblem(9))
                .hasValue(
                        "there is no i2c-9; use i2c-1 or i2c-20, or enable I2C (on a Raspberry Pi, with raspi-config)");
        assertThat(permitted().spiProblem(1, 0).orElseThrow())
                .startsWith("there is no spidev1.0; use spidev0.0 or spidev0.1, or enable SPI");
    }

    @Test
    void aBusIsTheKernelsWhereADriverOtherThanSpidevHasADeviceOnIt() throws IOException {
        create("sys/bus/i2c/devices/1-0068/driver");
        create("sys/bus/i2c/devices/10-0010/driver");
        create("sys/bus/i2c/devices/0-0050/name");
        create("sys/bus/spi/devices/spi0.0/driver");
        create("dev/spidev0.0");
        create("sys/bus/spi/devices/spi1.2/driver");

        assertThat(permitted().kernelDevice("i2c-1 ")).hasValue("1-0068");
        assertThat(permitted().kernelDevice("i2c-0 ")).isEmpty();
        assertThat(permitted().kernelDevice("SPI 0.")).isEmpty();
        assertThat(permitted().kernelDevice("SPI 1.")).hasValue("spi1.2");
    }

    @Test
    void aComputerWithNoDevicesIsToldSo() {
        assertThat(permitted().gpioProblem().orElseThrow()).contains("no GPIO chip");
        assertThat(permitted().i2cProblem(1).orElseThrow()).startsWith("there is no i2c-1, nor any other; enable I2C");
    }

    @Test
    void aForbiddenDeviceIsNamedWithTheGroupToJoin() throws IOException {
        create("dev/gpiochip0");
        create("dev/gpiochip1");
        create("dev/spidev0.0");
        create("dev/i2c-1");
        DeviceFiles files = new DeviceFiles(root.toFile()) {
            @Override
            public boolean isPermitted(String name) {
                return name.equals("gpiochip0");
            }
        };

        assertThat(files.gpioProblem().orElseThrow()).contains("no permission", "/dev/gpiochip1", "usermod -aG gpio");
        assertThat(files.i2cProblem(1).orElseThrow()).contains("/dev/i2c-1", "usermod -aG i2c");
        assertThat(files.spiProblem(0, 0).orElseThrow()).contains("/dev/spidev0.0", "usermod -aG spi");
    }

    @Test
    void theI2cClockComesFromTheDeviceTreeOrIsUnknown() throws IOException {
        create("sys/bus/i2c/devices/i2c-1/of_node/clock-frequency", (byte) 0, (byte) 0x01, (byte) 0x86, (byte) 0xa0);
        create("sys/bus/i2c/devices/i2c-2/of_node/clock-frequency", (byte) 1);
        create("sys/bus/i2c/devices/i2c-3/of_node/clock-frequency", new byte[4]);

        assertThat(permitted().i2cClockHertz(1)).hasValue(100_000);
        assertThat(permitted().i2cClockHertz(2)).isEmpty();
        assertThat(permitted().i2cClockHertz(3)).isEmpty();
        assertThat(permitted().i2cClockHertz(4)).isEmpty();
    }

    private DeviceFiles permitted() {
        return new DeviceFiles(root.toFile());
    }

    private void create(String name, byte... content) throws IOException {
        Path file = root.resolve(name);
        Files.createDirectories(file.getParent());
        Files.write(file, content);
    }
}
