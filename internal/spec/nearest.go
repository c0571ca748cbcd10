package spec

import "strings"

var separators = strings.NewReplacer("_", "", "-", "", " ", "")

// nearest returns the known word that a misspelt one most likely stands for, or "".
func nearest(word string, known []string) string {
	const longest = 60
	if len(word) > longest {
		return ""
	}
	word = separators.Replace(strings.ToLower(word))
	best, least := "", 1+max(1, len(word)/4)
	for _, candidate := range known {
		plain := separators.Replace(strings.ToLower(candidate))
		edits := distance(word, plain)
		// A name without its unit, such as time_limit, is as good as a slip of one letter.
		if len(word) >= 4 && strings.HasPrefix(plain, word) {
			edits = min(edits, 1)
		}
		if edits < least {
			best, least = candidate, edits
		}
	}
	return best
}

// distance counts the letters to add, drop, change or swap to get from a to b.
func distance(a, b string) int {
	edits := make([][]int, len(a)+1)
	for i := range edits {
		edits[i] = make([]int, len(b)+1)
		for j := range edits[i] {
			switch {
			case i == 0 || j == 0:
				edits[i][j] = i + j
			case a[i-1] == b[j-1]:
				edits[i][j] = edits[i-1][j-1]
			case i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1]:
				edits[i][j] = 1 + min(edits[i-1][j], edits[i][j-1], edits[i-2][j-2])
			default:
				edits[i][j] = 1 + min(edits[i-1][j], edits[i][j-1], edits[i-1][j-1])
			}
		}
	}
	return edits[len(a)][len(b)]
}
