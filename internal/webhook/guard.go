package webhook

import (
	"errors"
	"net/netip"
	"slices"
	"syscall"
)

// Guard judges the addresses that a webhook may reach: public ones, and those in the ranges that it lists.
type Guard []netip.Prefix

// special holds the ranges that are not public although netip counts them as global unicast.
var special = []netip.Prefix{
	netip.MustParsePrefix("0.0.0.0/8"),       // this network
	netip.MustParsePrefix("100.64.0.0/10"),   // carrier-grade NAT
	netip.MustParsePrefix("192.0.0.0/24"),    // protocol assignments
	netip.MustParsePrefix("192.0.2.0/24"),    // documentation
	netip.MustParsePrefix("198.18.0.0/15"),   // benchmarking
	netip.MustParsePrefix("198.51.100.0/24"), // documentation
	netip.MustParsePrefix("203.0.113.0/24"),  // documentation
	netip.MustParsePrefix("240.0.0.0/4"),     // reserved
	netip.MustParsePrefix("2001::/23"),       // protocol assignments, Teredo among them
	netip.MustParsePrefix("2001:db8::/32"),   // documentation
	netip.MustParsePrefix("2002::/16"),       // 6to4, which can wrap any IPv4 address
}

var (
	globalIPv6 = netip.MustParsePrefix("2000::/3")
	nat64      = netip.MustParsePrefix("64:ff9b::/96")
)

// Allows reports whether a webhook may be sent to the address.
func (g Guard) Allows(address netip.Addr) bool {
	address = address.Unmap().WithZone("")
	if nat64.Contains(address) {
		address = netip.AddrFrom4([4]byte(address.AsSlice()[12:]))
	}
	holds := func(p netip.Prefix) bool { return p.Contains(address) }
	if slices.ContainsFunc(g, holds) {
		return true
	}
	return address.IsGlobalUnicast() && !address.IsPrivate() && (address.Is4() || globalIPv6.Contains(address)) &&
		!slices.ContainsFunc(special, holds)
}

// errRefused does not name the address, which would tell a tenant what an inside name resolves to.
var errRefused = errors.New("the address is not public, and --webhook-allow does not cover it")

// control judges the address that is about to be dialled, so no answer from DNS can get around it.
func (g Guard) control(_, address string, _ syscall.RawConn) error {
	if target, err := netip.ParseAddrPort(address); err != nil || !g.Allows(target.Addr()) {
		return errRefused
	}
	return nil
}
