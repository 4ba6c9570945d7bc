package io.github.charpanel.benchmarks.menu;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MenuCostTest {
    @Test
    void everyCountMeetsItsTarget() {
        assertThat(MenuCost.countedRows())
                .isNotEmpty()
                .allSatisfy(
                        row -> assertThat(row.countsHold()).as(row.markdown()).isTrue());
    }
}
