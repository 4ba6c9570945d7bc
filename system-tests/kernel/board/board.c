// SPDX-License-Identifier: GPL-2.0 OR MIT
/* A board for a test VM: a GPIO chip, an I2C bus and an SPI bus, with LCDs and keys wired to them. */
#include <linux/bitrev.h>
#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/gpio/driver.h>
#include <linux/hrtimer.h>
#include <linux/i2c.h>
#include <linux/irq.h>
#include <linux/irq_work.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/spi/spi.h>
#include <linux/uaccess.h>

#include "keypad.h"
#include "lcd.h"
#include "mcp230xx.h"
#include "expanders.h"

#define PINS 28
#define MAX_SHIFT 4
#define BACKPACK_ADDRESS 0x27

enum { RS = 25, RW = 4, E = 24, PCF8574_INT = 7, MCP23017_INT = 15 };
static const int DATA[8] = { 8, 9, 10, 11, 23, 17, 18, 22 };
static const int KEYPAD[8] = { 5, 6, 13, 19, /* columns: */ 12, 16, 20, 21 };

/* GPIOn sits at line offset n + offset_shift; most boards but the Raspberry Pi differ so. */
static int offset_shift;
module_param(offset_shift, int, 0444);
static int i2c_khz = 100;
module_param(i2c_khz, int, 0644);
/* Many boards name no lines, and some lines have no interrupt. */
static bool line_names = true, interrupts = true;
module_param(line_names, bool, 0444);
module_param(interrupts, bool, 0444);
/* What the pin drivers of Allwinner, Rockchip and a mainline Raspberry Pi kernel do; the README has each. */
static bool direction_cuts_irq, no_pulls, free_makes_input;
module_param(direction_cuts_irq, bool, 0444);
module_param(no_pulls, bool, 0444);
module_param(free_makes_input, bool, 0444);
/* The longest message that the I2C adapter writes, or 0 for any length. */
static ushort i2c_max_write;
module_param(i2c_max_write, ushort, 0444);
static char *label = "board";
module_param(label, charp, 0444);

enum pull { NO_PULL, PULL_UP, PULL_DOWN };

static struct pin {
	bool output, value, level, grounded, raised, resistor, irq_on, irq_cut, irq_due;
	enum pull pull;
	unsigned int irq_type;
} pins[PINS];

static DEFINE_SPINLOCK(lock);
static struct gpio_chip chip;
static u64 zeroed_at, moved_at;
static struct lcd gpio_lcd, i2c_lcd, spi_lcd;
static bool has_bus, has_chip, unplugged, expanders_unplugged;
/* The backpack's next write that is longer than this many bytes stops there, with this error. */
static struct {
	unsigned int bytes, error;
} cut;
static u8 backpack = 0xff;
static struct {
	u32 gpio_claims, gpio_writes, gpio_reads, direction_changes, pull_changes, shorts, floating_reads, contention;
	u32 i2c_transactions, i2c_bytes;
} count;

/* ---- Wires ---- */

struct forces {
	bool high, low, up, down, resistor;
};

static void add_force(struct forces *f, const struct pin *p)
{
	f->high |= p->raised || (p->output && p->value);
	f->low |= p->grounded || (p->output && !p->value);
	f->resistor |= p->resistor;
	f->up |= p->pull == PULL_UP;
	f->down |= p->pull == PULL_DOWN;
}

static struct forces forces_on(int n)
{
	struct forces f = {};
	int i, j;

	add_force(&f, &pins[n]);
	for (i = 0; i < 8; i++) {
		int net = KEYPAD[i] == n ? joined(i) : 0;

		for (j = 0; j < 8; j++)
			if (net & BIT(j))
				add_force(&f, &pins[KEYPAD[j]]);
	}
	return f;
}

static bool floats(struct forces f)
{
	return !f.high && !f.low && !f.resistor && f.up == f.down;
}

static void deliver_irqs(struct irq_work *unused)
{
	int n;

	for (n = 0; n < PINS; n++)
		if (xchg(&pins[n].irq_due, false) && has_chip)
			generic_handle_domain_irq(chip.irq.domain, n + offset_shift);
}
static DEFINE_IRQ_WORK(irq_delivery, deliver_irqs);

/* Lets every wire take its new level; a floating wire keeps its charge. */
static void settle(void)
{
	struct lcd_pins bus = {};
	bool shorted = false;
	int n;

	for (n = 0; n < PINS; n++) {
		struct forces f = forces_on(n);
		struct pin *p = &pins[n];
		bool level = floats(f) ? p->level : !f.low && (f.high || f.resistor || f.up);

		shorted |= f.high && f.low;
		if (level != p->level && p->irq_on && !p->irq_cut &&
		    p->irq_type & (level ? IRQ_TYPE_EDGE_RISING : IRQ_TYPE_EDGE_FALLING)) {
			p->irq_due = true;
			irq_work_queue(&irq_delivery);
		}
		p->level = level;
	}
	count.shorts += shorted;

	bus.rs = pins[RS].output && pins[RS].value;
	bus.rw = pins[RW].output && pins[RW].value;
	bus.e = pins[E].output && pins[E].value;
	for (n = 0; n < 8; n++) {
		bus.data |= (!pins[DATA[n]].output || pins[DATA[n]].value) << n;
		count.contention += bus.rw && bus.e && pins[DATA[n]].output;
	}
	lcd_set_pins(&gpio_lcd, bus, ktime_get_ns());
}

/* The same, when a key or an expander has moved, and with it perhaps an INT wire. */
static void settle_with_expanders(u64 now)
{
	expanders_settle(now);
	pins[PCF8574_INT].grounded = pcf8574_interrupts();
	pins[MCP23017_INT].grounded = mcp_int_drives(&mcp23017.chip, false);
	pins[MCP23017_INT].raised = mcp_int_drives(&mcp23017.chip, true);
	settle();
}

/* ---- GPIO chip ---- */

static struct pin *pin_at(unsigned int offset)
{
	static struct pin unwired;
	int n = (int)offset - offset_shift;

	return n >= 0 && n < PINS ? &pins[n] : &unwired;
}

static int drive(unsigned int offset, bool output, bool value, u32 *counter)
{
	unsigned long flags;

	spin_lock_irqsave(&lock, flags);
	pin_at(offset)->output = output;
	pin_at(offset)->value = value;
	(*counter)++;
	settle();
	spin_unlock_irqrestore(&lock, flags);
	return 0;
}

static int claim(struct gpio_chip *gc, unsigned int offset)
{
	count.gpio_claims++;
	return 0;
}

static int make_input(struct gpio_chip *gc, unsigned int offset)
{
	pin_at(offset)->irq_cut = direction_cuts_irq;
	return drive(offset, false, false, &count.direction_changes);
}

static void free_line(struct gpio_chip *gc, unsigned int offset)
{
	if (free_makes_input)
		make_input(gc, offset);
}

static int make_output(struct gpio_chip *gc, unsigned int offset, int value)
{
	return drive(offset, true, value, &count.direction_changes);
}

static void set(struct gpio_chip *gc, unsigned int offset, int value)
{
	drive(offset, pin_at(offset)->output, value, &count.gpio_writes);
}

static int get_direction(struct gpio_chip *gc, unsigned int offset)
{
	return pin_at(offset)->output ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

static int get(struct gpio_chip *gc, unsigned int offset)
{
	int n = (int)offset - offset_shift, level, i;
	unsigned long flags;

	spin_lock_irqsave(&lock, flags);
	count.gpio_reads++;
	level = pin_at(offset)->level;
	for (i = 0; i < 8; i++) {
		if (n == DATA[i] && lcd_drives_data(&gpio_lcd))
			level = lcd_output(&gpio_lcd, ktime_get_ns()) >> i & 1;
		if (n == KEYPAD[i])
			count.floating_reads += floats(forces_on(n));
	}
	spin_unlock_irqrestore(&lock, flags);
	return level;
}

static int set_config(struct gpio_chip *gc, unsigned int offset, unsigned long config)
{
	unsigned long flags;
	enum pull pull;

	if (no_pulls)
		return -ENOTSUPP;
	switch (pinconf_to_config_param(config)) {
	case PIN_CONFIG_BIAS_PULL_UP:
		pull = PULL_UP;
		break;
	case PIN_CONFIG_BIAS_PULL_DOWN:
		pull = PULL_DOWN;
		break;
	case PIN_CONFIG_BIAS_DISABLE:
		pull = NO_PULL;
		break;
	default:
		return -ENOTSUPP;
	}
	spin_lock_irqsave(&lock, flags);
	count.pull_changes += pin_at(offset)->pull != pull;
	pin_at(offset)->pull = pull;
	settle();
	spin_unlock_irqrestore(&lock, flags);
	return 0;
}

static void irq_mask(struct irq_data *d)
{
	pin_at(d->hwirq)->irq_on = false;
}

static void irq_unmask(struct irq_data *d)
{
	pin_at(d->hwirq)->irq_on = true;
}

static int irq_set_type(struct irq_data *d, unsigned int type)
{
	pin_at(d->hwirq)->irq_type = type;
	pin_at(d->hwirq)->irq_cut = false;
	return 0;
}

static const struct irq_chip edges = {
	.name = "board", .irq_mask = irq_mask, .irq_unmask = irq_unmask,
	.irq_set_type = irq_set_type, .flags = IRQCHIP_IMMUTABLE, GPIOCHIP_IRQ_RESOURCE_HELPERS,
};

/* ---- I2C bus with the expanders and a PCF8574 backpack: P0 RS, P1 R/W, P2 E, P3 backlight, P4-P7 D4-D7 ---- */

static struct lcd_pins backpack_pins(u8 port)
{
	return (struct lcd_pins){ .rs = port & 1, .rw = port & 2, .e = port & 4, .data = port | 0x0f };
}

static void backpack_exchange(struct i2c_msg *message, int i, u64 now)
{
	if (!(message->flags & I2C_M_RD)) {
		backpack = message->buf[i];
		lcd_set_pins(&i2c_lcd, backpack_pins(backpack), now);
	} else if (lcd_drives_data(&i2c_lcd)) {
		message->buf[i] = backpack & (lcd_output(&i2c_lcd, now) | 0x0f);
	} else {
		message->buf[i] = backpack;
	}
}

static int transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int n)
{
	u64 bit_ns = 1000000 / i2c_khz, now = ktime_get_ns();
	unsigned long flags;
	int result = n, m, i;
	ktime_t done;

	spin_lock_irqsave(&lock, flags);
	count.i2c_transactions++;
	for (m = 0; m < n && result > 0; m++) {
		struct i2c_msg *message = &messages[m];
		bool to_backpack = message->addr == BACKPACK_ADDRESS && !unplugged;

		now += 10 * bit_ns; /* start, address, acknowledge */
		if (!to_backpack && (expanders_unplugged || !expander_answers(message->addr))) {
			result = -EREMOTEIO;
			break;
		}
		for (i = 0; i < message->len; i++, count.i2c_bytes++) {
			if (to_backpack && cut.error && i == cut.bytes) {
				result = -cut.error;
				cut.error = 0;
				break;
			}
			now += 9 * bit_ns;
			if (to_backpack)
				backpack_exchange(message, i, now);
			else
				expander_exchange(message, i, now);
		}
		if (!to_backpack)
			settle_with_expanders(now);
	}
	spin_unlock_irqrestore(&lock, flags);
	/* The caller sleeps while the wire is busy, as with a real controller. */
	done = ns_to_ktime(now + bit_ns);
	do
		set_current_state(TASK_UNINTERRUPTIBLE);
	while (schedule_hrtimeout(&done, HRTIMER_MODE_ABS));
	return result;
}

static u32 functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm algorithm = { .master_xfer = transfer, .functionality = functionality };
static struct i2c_adapter bus = { .owner = THIS_MODULE, .algo = &algorithm, .nr = 1, .name = "board" };
static struct i2c_adapter_quirks quirks;

static int add_bus(void)
{
	memset(&bus.dev, 0, sizeof(bus.dev));
	has_bus = true;
	return i2c_add_numbered_adapter(&bus);
}

/* It waits until no program has the bus open. */
static void remove_bus(void)
{
	if (xchg(&has_bus, false))
		i2c_del_adapter(&bus);
}

static void remove_chip(void)
{
	irq_work_sync(&irq_delivery);
	if (xchg(&has_chip, false))
		gpiochip_remove(&chip);
}

/* ---- SPI bus with a 74HC595 backpack: Q1 RS, Q2 E, Q3-Q6 D7-D4. Chip select latches it. ---- */

static int shift_out(struct spi_controller *spi, struct spi_message *message)
{
	struct spi_transfer *part;
	unsigned long flags;

	list_for_each_entry(part, &message->transfers, transfer_list) {
		bool latches = part->cs_change || list_is_last(&part->transfer_list, &message->transfers);
		u8 q = part->len && part->tx_buf ? ((const u8 *)part->tx_buf)[part->len - 1] : 0;
		struct lcd_pins outputs = { .rs = q & 2, .e = q & 4, .data = bitrev8(q) << 3 | 0x0f };

		udelay(part->len * 8000000ULL / part->speed_hz);
		spin_lock_irqsave(&lock, flags);
		if (latches)
			lcd_set_pins(&spi_lcd, outputs, ktime_get_ns());
		spin_unlock_irqrestore(&lock, flags);
		spi_transfer_delay_exec(part);
		message->actual_length += part->len;
	}
	message->status = 0;
	spi_finalize_current_message(spi);
	return 0;
}

static struct platform_device *parent;
static struct spi_controller *controller;

static int add_spi(void)
{
	/* spidev binds only to the names on its list. */
	struct spi_board_info device = { .modalias = "dh2228fv", .max_speed_hz = 10000000 };

	parent = platform_device_register_simple("board", -1, NULL, 0);
	controller = IS_ERR(parent) ? NULL : spi_alloc_master(&parent->dev, 0);
	if (!controller)
		return -ENOMEM;
	controller->bus_num = 0;
	controller->transfer_one_message = shift_out;
	return spi_register_controller(controller) ?: spi_new_device(controller, &device) ? 0 : -ENODEV;
}

/* ---- Control files ---- */

static void zero(struct lcd *lcd)
{
	lcd->bytes = lcd->while_busy = lcd->setup_faults = lcd->hold_faults = 0;
	lcd->first_text_at = lcd->last_text_at = 0;
}

static int obey(const char *order)
{
	unsigned int row, column, n;
	char verb[16];

	if (sscanf(order, "%15s %u %u", verb, &row, &column) == 3 && row < 4 && column < 4 &&
	    (!strcmp(verb, "press") || !strcmp(verb, "release"))) {
		pressed[row][column] = !strcmp(verb, "press");
		moved_at = ktime_get_ns();
		settle_with_expanders(ktime_get_ns());
	} else if (sscanf(order, "%15s %u", verb, &n) == 2 && n < PLATE_BUTTONS &&
		   (!strcmp(verb, "close") || !strcmp(verb, "open"))) {
		plate_buttons = !strcmp(verb, "close") ? plate_buttons | BIT(n) : plate_buttons & ~BIT(n);
		settle_with_expanders(ktime_get_ns());
	} else if (sscanf(order, "%15s %u", verb, &n) == 2 && n < PINS &&
		   (!strcmp(verb, "ground") || !strcmp(verb, "lift"))) {
		pins[n].grounded = !strcmp(verb, "ground");
		moved_at = ktime_get_ns();
		settle();
	} else if (sscanf(order, "resistor %u", &n) == 1 && n < PINS) {
		pins[n].resistor = true;
		settle();
	} else if (sscanf(order, "cut %u %u", &row, &n) == 2) {
		cut.bytes = row;
		cut.error = n;
	} else if (sysfs_streq(order, "unplug-expanders") || sysfs_streq(order, "plug-expanders")) {
		expanders_unplugged = sysfs_streq(order, "unplug-expanders");
	} else if (sysfs_streq(order, "glitch")) {
		lcd_strobe(&gpio_lcd, gpio_lcd.pins, ktime_get_ns());
		lcd_strobe(&i2c_lcd, i2c_lcd.pins, ktime_get_ns());
		lcd_strobe(&spi_lcd, spi_lcd.pins, ktime_get_ns());
	} else if (sysfs_streq(order, "power-cycle")) {
		lcd_power_on(&gpio_lcd);
		lcd_power_on(&i2c_lcd);
		lcd_power_on(&spi_lcd);
		backpack = 0xff;
		i2c_lcd.pins = backpack_pins(backpack);
		expanders_power_on();
		settle_with_expanders(ktime_get_ns());
	} else if (sysfs_streq(order, "unplug") || sysfs_streq(order, "plug")) {
		unplugged = sysfs_streq(order, "unplug");
	} else if (sysfs_streq(order, "zero")) {
		memset(&count, 0, sizeof(count));
		memset(&port_count, 0, sizeof(port_count));
		zeroed_at = ktime_get_ns();
		zero(&gpio_lcd);
		zero(&i2c_lcd);
		zero(&spi_lcd);
		zero(&plate_lcd);
	} else {
		return -EINVAL;
	}
	return 0;
}

static ssize_t control_write(struct file *file, const char __user *text, size_t size, loff_t *at)
{
	char order[32] = {};
	unsigned long flags;
	int error = 0;

	if (size >= sizeof(order) || copy_from_user(order, text, size))
		return -EINVAL;
	if (sysfs_streq(order, "remove-bus")) {
		remove_bus();
	} else if (sysfs_streq(order, "add-bus")) {
		error = has_bus ? -EEXIST : add_bus();
	} else if (sysfs_streq(order, "remove-chip")) {
		remove_chip();
	} else {
		spin_lock_irqsave(&lock, flags);
		error = obey(order);
		spin_unlock_irqrestore(&lock, flags);
	}
	return error ?: size;
}
static const struct file_operations control_fops = { .write = control_write };

static int screen_show(struct seq_file *out, void *unused)
{
	struct lcd *lcd = out->private;

	lcd_show(out, lcd);
	seq_printf(out, "first_text_ns=%llu\n", lcd->first_text_at ? lcd->first_text_at - zeroed_at : 0);
	seq_printf(out, "response_ns=%llu\n", lcd->last_text_at > moved_at ? lcd->last_text_at - moved_at : 0);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(screen);

static int counters_show(struct seq_file *out, void *unused)
{
	seq_printf(out, "gpio_writes=%u gpio_reads=%u direction_changes=%u shorts=%u floating_reads=%u contention=%u\n",
		   count.gpio_writes, count.gpio_reads, count.direction_changes, count.shorts,
		   count.floating_reads, count.contention);
	seq_printf(out, "gpio_claims=%u pull_changes=%u i2c_transactions=%u i2c_bytes=%u backlight=%d\n",
		   count.gpio_claims, count.pull_changes, count.i2c_transactions, count.i2c_bytes, !!(backpack & 8));
	seq_printf(out, "port_reads=%u port_shorts=%u port_floating_reads=%u port_contention=%u plate_lights=%d\n",
		   port_count.reads, port_count.shorts, port_count.floating_reads, port_count.contention,
		   plate_lights());
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(counters);

/* Unlike the kernel's own list, this still shows a line that was released while it drove. */
static int pins_show(struct seq_file *out, void *unused)
{
	int n;

	for (n = 0; n < PINS; n++)
		seq_printf(out, "gpio%d=%s\n", n, !pins[n].output ? "input" : pins[n].value ? "high" : "low");
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(pins);

static int levels_show(struct seq_file *out, void *unused)
{
	int n;

	for (n = 0; n < PINS; n++)
		seq_printf(out, "gpio%d=%s\n", n, floats(forces_on(n)) ? "floating" : pins[n].level ? "high" : "low");
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(levels);

static struct dentry *folder;

static int __init board_init(void)
{
	static const char *names[PINS + MAX_SHIFT];
	static char text[PINS][8];
	int n;

	if (offset_shift < 0 || offset_shift > MAX_SHIFT)
		return -EINVAL;
	for (n = 0; n < PINS; n++) {
		sprintf(text[n], "GPIO%d", n);
		names[n + offset_shift] = text[n];
		if (no_pulls || (free_makes_input && n > 8))
			pins[n].pull = PULL_DOWN;
	}
	/* It has no owner: Linux 6.1 would never unload one whose chip was removed with lines claimed. */
	chip = (struct gpio_chip){
		.label = label, .base = -1, .ngpio = PINS + MAX_SHIFT,
		.names = line_names ? names : NULL, .get = get, .set = set, .set_config = set_config,
		.direction_input = make_input, .direction_output = make_output,
		.get_direction = get_direction, .request = claim, .free = free_line,
	};
	if (interrupts)
		gpio_irq_chip_set_chip(&chip.irq, &edges);
	chip.irq.handler = handle_simple_irq;
	obey("power-cycle");

	folder = debugfs_create_dir("board", NULL);
	debugfs_create_file("control", 0200, folder, NULL, &control_fops);
	debugfs_create_file("gpio-lcd", 0444, folder, &gpio_lcd, &screen_fops);
	debugfs_create_file("i2c-lcd", 0444, folder, &i2c_lcd, &screen_fops);
	debugfs_create_file("spi-lcd", 0444, folder, &spi_lcd, &screen_fops);
	debugfs_create_file("plate-lcd", 0444, folder, &plate_lcd, &screen_fops);
	debugfs_create_file("counters", 0444, folder, NULL, &counters_fops);
	debugfs_create_file("pins", 0444, folder, NULL, &pins_fops);
	debugfs_create_file("levels", 0444, folder, NULL, &levels_fops);
	quirks.max_write_len = i2c_max_write;
	bus.quirks = &quirks;
	has_chip = true;
	return gpiochip_add_data(&chip, NULL) ?: add_bus() ?: add_spi();
}
module_init(board_init);

static void __exit board_exit(void)
{
	debugfs_remove(folder);
	spi_unregister_controller(controller);
	platform_device_unregister(parent);
	remove_bus();
	remove_chip();
}
module_exit(board_exit);
MODULE_LICENSE("Dual MIT/GPL");
