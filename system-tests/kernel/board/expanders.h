/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* The expanders that have keys: Adafruit's RGB plate, and a keypad each on a PCF8574, an MCP23008 and an MCP23017. */

enum { PLATE = 0x20, MCP23008_KEYS, MCP23017_KEYS, PCF8574_KEYS };

#define PLATE_BUTTONS 5

/* The bit of each keypad line. */
static const int ON_ONE_PORT[8] = { 4, 5, 6, 7, /* columns: */ 0, 1, 2, 3 };
static const int ON_TWO_PORTS[8] = { 4, 5, 6, 7, /* columns: */ 8, 9, 10, 11 };

static struct mcp_part {
	struct mcp chip;
	const int *keypad;
	u16 key_bits, floating;
} plate = { .chip.ports = 2, .key_bits = 0x001f },
  mcp23008 = { .chip.ports = 1, .keypad = ON_ONE_PORT, .key_bits = 0x00ff },
  mcp23017 = { .chip.ports = 2, .keypad = ON_TWO_PORTS, .key_bits = 0x0ff0 };

static struct {
	u8 latch, last_seen;
} pcf8574;

static struct lcd plate_lcd;
static u8 plate_buttons;
static struct {
	u32 reads, shorts, floating_reads, contention;
} port_count;

/* These bits of a chip, and those that pressed keys join to them. */
static u16 spread(const int *keypad, u16 bits)
{
	int i, j;

	for (i = 0; keypad && i < 8; i++) {
		int net = bits & BIT(keypad[i]) ? joined(i) : 0;

		for (j = 0; j < 8; j++)
			if (net & BIT(j))
				bits |= BIT(keypad[j]);
	}
	return bits;
}

/* ---- PCF8574: a 0 sinks; a 1 is a weak pull-up, after a strong pulse ---- */

static u8 pcf8574_levels(void)
{
	return ~spread(ON_ONE_PORT, (u8)~pcf8574.latch);
}

static bool pcf8574_interrupts(void)
{
	return pcf8574_levels() != pcf8574.last_seen;
}

static void pcf8574_exchange(u8 *byte, bool read)
{
	if (read) {
		*byte = pcf8574_levels();
		port_count.reads++;
	} else {
		u8 rising = *byte & ~pcf8574.latch;

		pcf8574.latch = *byte;
		port_count.shorts += !!(rising & ~pcf8574_levels());
	}
	pcf8574.last_seen = pcf8574_levels();
}

/* ---- MCP230xx: push-pull outputs. On the plate, A0-A4 buttons, A6 A7 B0 lights, B1-B4 D7-D4, B5 E, B6 R/W, B7 RS ---- */

static u16 driven(const struct mcp_part *part, bool high)
{
	return ~part->chip.reg[IODIR] & (high ? part->chip.reg[OLAT] : ~part->chip.reg[OLAT]);
}

/* Red, green and blue as bits 0 to 2. */
static int plate_lights(void)
{
	return driven(&plate, false) >> 6 & 7;
}

/* Passes port B to the LCD, and returns the levels with whatever the LCD answers. */
static u16 plate_lcd_settle(u16 levels, u64 now)
{
	const u16 data_bits = 0x1e00;
	u16 high = driven(&plate, true);
	u8 data = ~driven(&plate, false) >> 8;

	lcd_set_pins(&plate_lcd, (struct lcd_pins){
		.rs = high & BIT(15), .rw = high & BIT(14), .e = high & BIT(13), .data = bitrev8(data) << 1 | 0x0f }, now);
	if (!lcd_drives_data(&plate_lcd))
		return levels;
	port_count.contention += !!(~plate.chip.reg[IODIR] & data_bits);
	return (levels & ~data_bits) | (bitrev8(lcd_output(&plate_lcd, now)) << 9 & data_bits);
}

static void mcp_settle(struct mcp_part *part, u64 now)
{
	u16 low = spread(part->keypad, driven(part, false)) | (part == &plate ? plate_buttons : 0);
	u16 high = spread(part->keypad, driven(part, true));
	u16 pulled = spread(part->keypad, part->chip.reg[GPPU] & part->chip.reg[IODIR]);
	u16 levels;

	port_count.shorts += !!(low & high);
	part->floating = ~(low | high | pulled);
	levels = (part->floating & part->chip.levels) | (~part->floating & ~low);
	mcp_sense(&part->chip, part == &plate ? plate_lcd_settle(levels, now) : levels);
}

static void mcp_exchange(struct mcp_part *part, u8 *byte, bool read, bool first, u64 now)
{
	u16 port;

	if (read) {
		/* The busy flag moves by itself. */
		mcp_settle(part, now);
		if (mcp_pointee(&part->chip, &port) == GPIO) {
			port_count.reads += !!(port & part->key_bits);
			port_count.floating_reads += !!(port & part->key_bits & part->floating);
		}
		*byte = mcp_read(&part->chip);
	} else if (first) {
		part->chip.pointer = *byte;
	} else {
		mcp_write(&part->chip, *byte);
	}
	mcp_settle(part, now);
}

/* ---- All four ---- */

static bool expander_answers(int address)
{
	return address >= PLATE && address <= PCF8574_KEYS;
}

/* Moves byte `i` of a message, whose last bit ends at `now`. */
static void expander_exchange(struct i2c_msg *message, int i, u64 now)
{
	struct mcp_part *mcps[] = { &plate, &mcp23008, &mcp23017 };
	bool read = message->flags & I2C_M_RD;

	if (message->addr == PCF8574_KEYS)
		pcf8574_exchange(&message->buf[i], read);
	else
		mcp_exchange(mcps[message->addr - PLATE], &message->buf[i], read, i == 0, now);
}

static void expanders_settle(u64 now)
{
	mcp_settle(&plate, now);
	mcp_settle(&mcp23008, now);
	mcp_settle(&mcp23017, now);
}

static void expanders_power_on(void)
{
	pcf8574.latch = pcf8574.last_seen = 0xff;
	mcp_power_on(&plate.chip);
	mcp_power_on(&mcp23008.chip);
	mcp_power_on(&mcp23017.chip);
	lcd_power_on(&plate_lcd);
	plate_lcd.pins = (struct lcd_pins){};
}
