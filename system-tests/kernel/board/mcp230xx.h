/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* The registers of an MCP23008 or MCP23017, after Microchip's DS20001952C. Bits 8 to 15 are port B. */

enum { IODIR, IPOL, GPINTEN, DEFVAL, INTCON, IOCON, GPPU, INTF, INTCAP, GPIO, OLAT, REGISTERS };
enum { BANK = 0x80, MIRROR = 0x40, SEQOP = 0x20, ODR = 0x04, INTPOL = 0x02 };

struct mcp {
	int ports;
	u16 reg[REGISTERS], levels;
	u8 pointer;
};

static void mcp_power_on(struct mcp *mcp)
{
	memset(mcp->reg, 0, sizeof(mcp->reg));
	mcp->reg[IODIR] = 0xffff;
	mcp->pointer = 0;
}

static bool mcp_pairs_registers(const struct mcp *mcp)
{
	return mcp->ports == 2 && !(mcp->reg[IOCON] & BANK);
}

/* Returns the register at the pointer, or REGISTERS if there is none, and the bits of its port. */
static int mcp_pointee(const struct mcp *mcp, u16 *port_bits)
{
	int reg = mcp_pairs_registers(mcp) ? mcp->pointer >> 1 : mcp->pointer & 0x0f;
	int port = mcp_pairs_registers(mcp) ? mcp->pointer & 1 : mcp->pointer >> 4;

	*port_bits = port ? 0xff00 : 0x00ff;
	return reg < REGISTERS && port < mcp->ports ? reg : REGISTERS;
}

static void mcp_advance(struct mcp *mcp)
{
	u8 at = mcp->pointer;

	if (mcp->reg[IOCON] & SEQOP)
		mcp->pointer = at ^ mcp_pairs_registers(mcp);
	else if (mcp_pairs_registers(mcp))
		mcp->pointer = (at + 1) % (2 * REGISTERS);
	else
		mcp->pointer = at == OLAT && mcp->ports == 2 ? 0x10 : (at & 0x0f) == OLAT ? 0 : at + 1;
}

static void mcp_set_bits(struct mcp *mcp, int reg, u16 which, u16 bits)
{
	mcp->reg[reg] = (mcp->reg[reg] & ~which) | (bits & which);
}

static void mcp_write(struct mcp *mcp, u8 byte)
{
	u16 port;
	int reg = mcp_pointee(mcp, &port);

	if (reg != REGISTERS && reg != INTF && reg != INTCAP)
		mcp_set_bits(mcp, reg == GPIO ? OLAT : reg, reg == IOCON ? 0xffff : port, byte * 0x0101);
	mcp_advance(mcp);
}

static u8 mcp_read(struct mcp *mcp)
{
	u16 port, bits = 0;
	int reg = mcp_pointee(mcp, &port);

	if (reg != REGISTERS)
		bits = port & (reg == GPIO ? mcp->levels ^ mcp->reg[IPOL] : mcp->reg[reg]);
	if (reg == GPIO || reg == INTCAP)
		mcp->reg[INTF] &= ~port;
	mcp_advance(mcp);
	return bits | bits >> 8;
}

/* Takes the pins' levels. A port that has interrupted captures nothing more until it is read. */
static void mcp_sense(struct mcp *mcp, u16 levels)
{
	u16 usual = (mcp->reg[INTCON] & mcp->reg[DEFVAL]) | (~mcp->reg[INTCON] & mcp->levels);
	u16 fired = (levels ^ usual) & mcp->reg[GPINTEN] & mcp->reg[IODIR], port;

	for (port = 0x00ff; port; port <<= 8) {
		if (fired & port && !(mcp->reg[INTF] & port)) {
			mcp_set_bits(mcp, INTF, port, fired);
			mcp_set_bits(mcp, INTCAP, port, levels);
		}
	}
	mcp->levels = levels;
}

/* Whether INTA drives its wire to this level. */
static bool mcp_int_drives(const struct mcp *mcp, bool high)
{
	bool active = mcp->reg[INTF] & (mcp->reg[IOCON] & MIRROR ? 0xffff : 0x00ff);

	if (mcp->reg[IOCON] & ODR)
		return active && !high;
	return high == (active == !!(mcp->reg[IOCON] & INTPOL));
}
