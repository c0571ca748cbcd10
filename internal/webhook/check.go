package webhook

import (
	"crypto/rand"
	"encoding/base64"
	"net/netip"
	"net/url"
	"strings"

	"leeway/internal/job"
	"leeway/internal/problem"
)

const (
	secretPrefix = "whsec_"
	// minKeyBytes is the least that Standard Webhooks advises.
	minKeyBytes = 24
)

// NewSecret returns a random secret.
func NewSecret() string {
	key := make([]byte, 32)
	_, _ = rand.Read(key) // It never fails.
	return secretPrefix + base64.StdEncoding.EncodeToString(key)
}

// Check adds a webhook's mistakes and warnings to the list. None quotes the URL or the secret.
func (g Guard) Check(list *problem.List, hook job.Webhook) {
	target, err := url.Parse(hook.URL)
	switch {
	case err != nil || target.Scheme != "http" && target.Scheme != "https" || target.Hostname() == "":
		list.Errorf("/webhook/url", "must be a URL that starts with https:// or http://")
	case target.User != nil:
		list.Errorf("/webhook/url", "must hold no user or password; the signature proves who sent the webhook")
	case g.plainlyRefuses(target.Hostname()):
		// The workers decide, and their ranges may differ from this process's.
		list.Warnf("/webhook/url", "the address is not public, so the webhook is refused unless the workers' --webhook-allow covers it")
	}
	if hook.Secret == "" {
		return
	}
	key, err := base64.StdEncoding.DecodeString(strings.TrimPrefix(hook.Secret, secretPrefix))
	switch {
	case err != nil || len(key) == 0:
		list.Errorf("/webhook/secret", "must be %q followed by a key in base64; leave it out to have one made", secretPrefix)
	case len(key) < minKeyBytes:
		list.Warnf("/webhook/secret", "the key is short; use at least %d bytes", minKeyBytes)
	}
}

// plainlyRefuses judges a host that needs no look-up.
func (g Guard) plainlyRefuses(host string) bool {
	if strings.EqualFold(host, "localhost") {
		host = "127.0.0.1"
	}
	address, err := netip.ParseAddr(host)
	return err == nil && !g.Allows(address)
}
