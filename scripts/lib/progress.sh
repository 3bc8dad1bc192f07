# shellcheck shell=bash
# Tells whoever is waiting what a task is doing, on standard error.

# begin_step WORDS: says them, then prints a dot every two seconds until end_step.
begin_step() {
	printf '%s ...' "$1" >&2
	step_start=$SECONDS
	(
		trap - EXIT INT TERM HUP
		while sleep 2 2>&- && kill -0 $$ 2>&-; do printf . >&2; done
	) </dev/null >/dev/null &
	step_ticker=$!
}

# end_step [WORD]: does nothing outside a step.
# shellcheck disable=SC2120
end_step() {
	[[ -n ${step_ticker:-} ]] || return 0
	kill -KILL "$step_ticker" 2>/dev/null || true
	wait "$step_ticker" 2>/dev/null || true
	step_ticker=
	echo " ${1:-done} ($((SECONDS - step_start)) s)" >&2
}

# step WORDS COMMAND...: the command should print nothing, and call die if it fails.
step() {
	begin_step "$1"
	"${@:2}"
	end_step
}
