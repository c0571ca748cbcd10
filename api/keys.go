package api

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"regexp"
	"strings"
)

// Keys maps the hash of each API key to its tenant. Looking up a hash tells nothing of a key by its timing.
type Keys map[[sha256.Size]byte]string

var tenantName = regexp.MustCompile(`^[A-Za-z0-9._@-]{1,64}$`)

// ParseKeys reads lines of "tenant key". A tenant may have several keys, and # starts a comment line.
// No error quotes the file, as a key could be anywhere on a faulty line.
func ParseKeys(file string) (Keys, error) {
	keys := Keys{}
	for i, line := range strings.Split(strings.TrimPrefix(file, "\uFEFF"), "\n") {
		words := strings.Fields(line)
		if len(words) == 0 || strings.HasPrefix(words[0], "#") {
			continue
		}
		if len(words) != 2 {
			return nil, fmt.Errorf("line %d is not a tenant, a space and a key", i+1)
		}
		if !tenantName.MatchString(words[0]) {
			return nil, fmt.Errorf("line %d: a tenant's name is up to 64 letters, digits and . _ @ -", i+1)
		}
		hash := sha256.Sum256([]byte(words[1]))
		if _, repeated := keys[hash]; repeated {
			return nil, fmt.Errorf("line %d repeats an earlier key", i+1)
		}
		keys[hash] = words[0]
	}
	if len(keys) == 0 {
		return nil, errors.New("it holds no key")
	}
	return keys, nil
}

// tenantOf returns the tenant that an Authorization header proves.
func (k Keys) tenantOf(authorization string) (string, bool) {
	scheme, key, _ := strings.Cut(authorization, " ")
	name, known := k[sha256.Sum256([]byte(strings.TrimSpace(key)))]
	return name, known && strings.EqualFold(scheme, "Bearer")
}
