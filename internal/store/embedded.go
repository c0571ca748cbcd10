package store

import (
	"crypto/rand"
	"fmt"
	"time"

	"github.com/alicebob/miniredis/v2"
)

// Embedded is a Redis inside this process. Its jobs end with the process.
type Embedded struct {
	// URL holds a random password, as other users of the machine can reach the port.
	URL    string
	server *miniredis.Miniredis
	closed chan struct{}
}

// StartEmbedded starts an embedded Redis on a free loopback port.
func StartEmbedded() (*Embedded, error) {
	server, password := miniredis.NewMiniRedis(), rand.Text()
	server.RequireAuth(password)
	if err := server.Start(); err != nil {
		return nil, fmt.Errorf("start the embedded Redis: %w", err)
	}
	e := &Embedded{URL: "redis://:" + password + "@" + server.Addr(), server: server, closed: make(chan struct{})}
	go e.expireKeys()
	return e, nil
}

// expireKeys moves the server's clock, which stands still by itself.
func (e *Embedded) expireKeys() {
	ticker := time.NewTicker(time.Second)
	defer ticker.Stop()
	for last := time.Now(); ; {
		select {
		case now := <-ticker.C:
			e.server.FastForward(now.Sub(last))
			last = now
		case <-e.closed:
			return
		}
	}
}

// Close stops the server.
func (e *Embedded) Close() {
	close(e.closed)
	e.server.Close()
}
