// Package webhook signs and sends Standard Webhooks, and keeps them away from the addresses inside a network.
package webhook

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net"
	"net/http"
	"net/url"
	"strconv"
	"time"

	standard "github.com/standard-webhooks/standard-webhooks/libraries/go"

	"leeway/internal/job"
)

// Timeout is how long a receiver has to answer.
const Timeout = 15 * time.Second

// Sender sends webhooks.
type Sender struct{ client *http.Client }

// NewSender returns a sender that follows no redirect and uses no proxy, as either would get around the guard.
func NewSender(guard Guard) *Sender {
	return &Sender{client: &http.Client{
		Timeout:       Timeout,
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
		Transport: &http.Transport{
			DialContext:       (&net.Dialer{Control: guard.control}).DialContext,
			DisableKeepAlives: true, MaxResponseHeaderBytes: 64 << 10,
		},
	}}
}

// Send makes one attempt.
func (s *Sender) Send(ctx context.Context, hook job.Webhook, message job.Message) job.Outcome {
	var outcome job.Outcome
	outcome.AttemptedAt = job.Now()
	reply, err := s.post(ctx, hook, message, outcome.AttemptedAt)
	outcome.Seconds = job.Now().Sub(outcome.AttemptedAt).Round(time.Millisecond).Seconds()
	if err != nil {
		outcome.Error = describe(err)
		return outcome
	}
	defer reply.Body.Close()
	outcome.StatusCode, outcome.Delivered, outcome.Gone = reply.StatusCode, reply.StatusCode/100 == 2, reply.StatusCode == http.StatusGone
	if !outcome.Delivered {
		outcome.Error = fmt.Sprintf("the receiver answered %d, and only 2xx counts as delivered", reply.StatusCode)
		outcome.RetryAfter = retryAfter(reply.Header.Get("Retry-After"))
	}
	return outcome
}

func (s *Sender) post(ctx context.Context, hook job.Webhook, message job.Message, now time.Time) (*http.Response, error) {
	body, err := json.Marshal(message)
	if err != nil {
		return nil, err
	}
	signer, err := standard.NewWebhook(hook.Secret)
	if err != nil {
		return nil, err
	}
	id := "msg_" + message.Data.ID
	signature, err := signer.Sign(id, now, body)
	if err != nil {
		return nil, err
	}
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, hook.URL, bytes.NewReader(body))
	if err != nil {
		return nil, err
	}
	request.Header.Set("Content-Type", "application/json")
	request.Header.Set("User-Agent", "Leeway")
	request.Header.Set(standard.HeaderWebhookID, id)
	request.Header.Set(standard.HeaderWebhookTimestamp, strconv.FormatInt(now.Unix(), 10))
	request.Header.Set(standard.HeaderWebhookSignature, signature)
	return s.client.Do(request)
}

// describe words a failure without the URL, whose path or query may be a secret.
func describe(err error) string {
	if errors.Is(err, errRefused) {
		return errRefused.Error()
	}
	if lookup, ok := errors.AsType[*net.DNSError](err); ok {
		return "the host name could not be resolved: " + lookup.Name
	}
	if failure, ok := errors.AsType[*url.Error](err); ok {
		if failure.Timeout() {
			return fmt.Sprintf("the receiver did not answer within %s", Timeout)
		}
		err = failure.Err
	}
	return fmt.Sprintf("%.300s", err)
}

func retryAfter(header string) time.Duration {
	if seconds, err := strconv.ParseUint(header, 10, 31); err == nil {
		return time.Duration(seconds) * time.Second
	}
	if at, err := http.ParseTime(header); err == nil {
		return time.Until(at)
	}
	return 0
}
