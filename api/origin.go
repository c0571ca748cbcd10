package api

import (
	"net/http"
	"net/netip"
	"net/url"
	"slices"
	"strings"
)

var crossOrigin = http.NewCrossOriginProtection()

// refuseForeigners keeps web pages from driving a server that has no keys. A
// page can post to it from another origin, or become its origin by pointing a name of its own at it.
func (s *Server) refuseForeigners(request *http.Request) error {
	if host := (&url.URL{Host: request.Host}).Hostname(); !s.answersTo(host) {
		return refuse(http.StatusForbidden, "a server without API keys answers to the name %.100q only with --allowed-host", host)
	}
	if crossOrigin.Check(request) != nil {
		return refuse(http.StatusForbidden, "a server without API keys takes no request from another site's page")
	}
	return nil
}

func (s *Server) answersTo(host string) bool {
	named := func(name string) bool { return strings.EqualFold(name, host) }
	_, notAddress := netip.ParseAddr(host)
	return notAddress == nil || named("localhost") || slices.ContainsFunc(s.config.AllowedHosts, named)
}
