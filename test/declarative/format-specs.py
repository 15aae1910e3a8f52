"""Writes format-specs.json: what Python's format() gives for seeded values and specs. Null stands for an error."""
import json
import pathlib
import random

random.seed(1)
pick = random.choice
INTEGERS = [0, 1, -1, 7, 42, -42, 65, 255, 999, 1000, 1234, -1234567, 8364, 2**53 - 1]
FLOATS = [0.5, 1.5, 2.5, -0.5, 0.125, 0.375, 1.005, 2.675, 0.1, -0.001, 1e-5, 0.0001234, 9.995, 99.5, 999.9999, 1234.5678,
          -9876543.21, 1e-300, 5e-324, float("inf"), float("-inf"), float("nan")]
# JavaScript cannot tell these from integers, so they meet only the types that convert an integer to a float.
WHOLE_FLOATS = [-0.0, 1e16, 1e21, 1e23, 1.7976931348623157e308]
TEXTS = ["", "a", "Ada", "naïve", "two words", "🙂 ok"]
COMMON = [".2f", ",", "03d", ".0%", ">8", "<8", "^8", "*^9", ",.2f", "+.1e", "08,.1f", "#x", "_b", ".3g", "010,", ".0f"]


def random_spec(types):
    return "".join([
        pick(["", "", "", "<", ">", "^", "=", "*<", "0>", "0=", "·^"]), pick(["", "", "", "+", "-", " "]),
        pick([""] * 9 + ["z"]), pick([""] * 6 + ["#"]), pick(["", "", "0"]), pick(["", "1", "6", "9", "12"]),
        pick(["", "", "", ",", "_"]), pick(["", "", ".0", ".1", ".2", ".7", ".15", ".25"]), pick(types)])


def row(value, spec):
    try:
        text = format(value, spec)
    except (ValueError, OverflowError):
        text = None
    is_text = isinstance(value, str)
    return [value if is_text else {"number": repr(value).replace("inf", "Infinity").replace("nan", "NaN")}, spec, text]


rows = [row(value, spec) for value in INTEGERS[:8] + FLOATS[:17] + TEXTS[2:4] for spec in COMMON]
for _ in range(400):
    spec = random_spec(["", "", "n", *"bcdoxXeEfFgG%"])
    # An integer takes a precision or "z" as the float of its value does.
    is_real = spec[-1:] not in list("bcdoxX") and ("." in spec or "z" in spec)
    rows.append(row((float if is_real else int)(pick(INTEGERS)), spec))
    rows.append(row(pick(FLOATS + [random.uniform(-1, 1) * 10 ** random.randint(-8, 9)] * 9), random_spec(["", "", *"deEfFgGn%"])))
for _ in range(120):
    rows.append(row(pick(WHOLE_FLOATS), random_spec("eEfg%")))
    rows.append(row(pick(TEXTS), pick([random_spec(["", "s", "d"]), pick(["", "<", "^", "->"]) + pick(["6", "07", "8.2", ".1s"])])))

lines = ",\n".join(json.dumps(each, ensure_ascii=False) for each in rows)
pathlib.Path(__file__).with_suffix(".json").write_text(f"[\n{lines}\n]\n", encoding="utf-8")
