/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* The keys of a 4x4 matrix with no diodes. Lines 0 to 3 are its rows, and 4 to 7 its columns. */

static bool pressed[4][4];

/* The lines that pressed keys join to line `start`, as a bit set. */
static int joined(int start)
{
	int net = BIT(start), before, row, column;

	do {
		before = net;
		for (row = 0; row < 4; row++)
			for (column = 0; column < 4; column++)
				if (pressed[row][column] && net & (BIT(row) | BIT(4 + column)))
					net |= BIT(row) | BIT(4 + column);
	} while (net != before);
	return net;
}
