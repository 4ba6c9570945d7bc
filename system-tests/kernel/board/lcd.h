/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* One HD44780, seen from its pins. Deliberately small: an independent second opinion. */

#define EXECUTE_NS (37000 + 4000) /* execution time plus address-counter update */
#define CLEAR_NS 1520000

struct lcd_pins {
	bool rs, rw, e;
	u8 data;
};

struct lcd {
	struct lcd_pins pins;
	u8 ddram[128], cgram[64];
	u8 address, first_nibble, control;
	int shift;
	bool eight_bit, two_lines, increment, auto_shift, in_cgram, second_nibble;
	u64 busy_until, first_text_at, last_text_at;
	u32 bytes, while_busy, setup_faults, hold_faults;
};

static int lcd_percent = 100;
module_param(lcd_percent, int, 0644);

static void lcd_power_on(struct lcd *lcd)
{
	memset(lcd->ddram, ' ', sizeof(lcd->ddram));
	memset(lcd->cgram, 0x15, sizeof(lcd->cgram));
	lcd->address = lcd->control = lcd->shift = 0;
	lcd->eight_bit = lcd->increment = true;
	lcd->two_lines = lcd->auto_shift = lcd->in_cgram = lcd->second_nibble = false;
}

static void lcd_step(struct lcd *lcd, bool up)
{
	u8 a = lcd->address;

	if (lcd->in_cgram)
		a = (a + (up ? 1 : -1)) & 0x3f;
	else if (!lcd->two_lines)
		a = (a + (up ? 1 : 79)) % 80;
	else if (up)
		a = a == 0x27 ? 0x40 : a == 0x67 ? 0x00 : (a + 1) & 0x7f;
	else
		a = a == 0x40 ? 0x27 : a == 0x00 ? 0x67 : a - 1;
	lcd->address = a;
}

static u8 *lcd_cell(struct lcd *lcd)
{
	return lcd->in_cgram ? &lcd->cgram[lcd->address & 0x3f] : &lcd->ddram[lcd->address];
}

/* Carries out one instruction and returns how long it takes. */
static u64 lcd_instruction(struct lcd *lcd, u8 b)
{
	if (b & 0xc0) {
		lcd->in_cgram = !(b & 0x80);
		lcd->address = b & (lcd->in_cgram ? 0x3f : 0x7f);
	} else if (b & 0x20) {
		lcd->eight_bit = b & 0x10;
		lcd->two_lines = b & 0x08;
	} else if (b & 0x10) {
		if (b & 0x08)
			lcd->shift += b & 0x04 ? -1 : 1;
		else
			lcd_step(lcd, b & 0x04);
	} else if (b & 0x08) {
		lcd->control = b & 0x07;
	} else if (b & 0x04) {
		lcd->increment = b & 0x02;
		lcd->auto_shift = b & 0x01;
	} else if (b) {
		if (b == 0x01) {
			memset(lcd->ddram, ' ', sizeof(lcd->ddram));
			lcd->increment = true;
		}
		lcd->address = lcd->shift = 0;
		lcd->in_cgram = false;
		return CLEAR_NS;
	}
	return EXECUTE_NS;
}

static bool lcd_drives_data(const struct lcd *lcd)
{
	return lcd->pins.rw && lcd->pins.e;
}

/* What the controller puts on D7..D0 while E is high and R/W says read. */
static u8 lcd_output(struct lcd *lcd, u64 now)
{
	u8 b = lcd->pins.rs ? *lcd_cell(lcd) : (now < lcd->busy_until ? 0x80 : 0) | lcd->address;

	return !lcd->eight_bit && lcd->second_nibble ? b << 4 : b;
}

static void lcd_strobe(struct lcd *lcd, struct lcd_pins p, u64 now)
{
	bool status_read = p.rw && !p.rs;
	u64 takes = EXECUTE_NS;
	u8 b = p.data;

	if (now < lcd->busy_until && !status_read) {
		lcd->while_busy++;
		return;
	}
	if (!lcd->eight_bit) {
		lcd->second_nibble = !lcd->second_nibble;
		if (lcd->second_nibble) {
			lcd->first_nibble = b & 0xf0;
			return;
		}
		b = lcd->first_nibble | b >> 4;
	}
	if (status_read)
		return;
	lcd->bytes++;
	if (!p.rs) {
		takes = lcd_instruction(lcd, b);
	} else {
		if (!p.rw && !lcd->in_cgram && *lcd_cell(lcd) != b)
			lcd->last_text_at = now;
		if (!p.rw)
			*lcd_cell(lcd) = b;
		if (!p.rw && !lcd->in_cgram && b != ' ' && !lcd->first_text_at)
			lcd->first_text_at = now;
		if (!p.rw && lcd->auto_shift && !lcd->in_cgram)
			lcd->shift += lcd->increment ? 1 : -1;
		lcd_step(lcd, lcd->increment);
	}
	lcd->busy_until = now + takes * lcd_percent / 100;
}

static void lcd_set_pins(struct lcd *lcd, struct lcd_pins next, u64 now)
{
	struct lcd_pins last = lcd->pins;
	bool control_moved = next.rs != last.rs || next.rw != last.rw;

	if (next.e && control_moved)
		lcd->setup_faults++;
	if (last.e && !next.e) {
		/* An expander wakes with every pin high: leaving that status or data read is no fault. */
		if (!last.rw && (control_moved || next.data != last.data))
			lcd->hold_faults++;
		lcd_strobe(lcd, last, now);
	}
	lcd->pins = next;
}

/* Prints the memory behind a 20x4 glass; a 16x2 is the top left corner of it. */
static void lcd_show(struct seq_file *out, struct lcd *lcd)
{
	int row, column, i;

	for (row = 0; row < 4; row++) {
		seq_putc(out, '|');
		for (column = 0; column < 20; column++) {
			int place = ((row / 2 * 20 + column + lcd->shift) % 40 + 40) % 40;
			u8 code = lcd->ddram[row % 2 * 0x40 + place];

			if (code >= ' ' && code < 0x7e && code != '\\')
				seq_putc(out, code);
			else
				seq_printf(out, "\\%02x", code);
		}
		seq_puts(out, "|\n");
	}
	seq_printf(out, "display=%d cursor=%d blink=%d address=0x%02x bits=%d lines=%d\n",
		   !!(lcd->control & 4), !!(lcd->control & 2), lcd->control & 1, lcd->address,
		   lcd->eight_bit ? 8 : 4, lcd->two_lines ? 2 : 1);
	seq_puts(out, "cgram=");
	for (i = 0; i < 64; i++)
		seq_printf(out, "%02x%s", lcd->cgram[i] & 0x1f, i % 8 < 7 ? "" : i < 63 ? " " : "\n");
	seq_printf(out, "bytes=%u while_busy=%u setup_faults=%u hold_faults=%u\n", lcd->bytes,
		   lcd->while_busy, lcd->setup_faults, lcd->hold_faults);
}
