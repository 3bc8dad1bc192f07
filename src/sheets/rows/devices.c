/*
 * devices.c
 *		The device that each row belongs to, and what must hold of a device as a whole.
 *
 * A device is judged whole, by one rule set, which any of its rows may name. Were it split by a
 * second rule set, a second spelling or the names of its radios, each part might pass.
 */
#include "sheets/rows/rows.h"

static const char radio_words[] =
	"bt ble bluetooth edr wifi wi wlan wwan lte nr gsm gprs egprs pcs wcdma umts cdma hspa nb "
	"zigbee thread lora lorawan sigfox nfc rfid uwb dect srd ism unii nii dts dss fhss gfsk fsk "
	"ook ofdm radar cellular vhf uhf ghz mhz";
static const char words_beside_radio[] =
	"module radio band mode ant antenna classic low energy mimo siso cat iot fdd tdd vht and "
	"transmitter main aux wave sub chain";

Text
name_in(Text cell)
{
	return text_is_blank(cell) || is_ditto(cell) ? NO_TEXT : cell;
}

void
devices_rewind(Devices *devices)
{
	devices->name = NO_TEXT;
	devices->by_model = false;
	devices->first_row = 1;
	devices->present = NULL;
}

static Text
name_of_row(Devices *devices, const Record *record, const Layout *layout)
{
	Text cell = record_cell(record, layout->first[KIND_DEVICE]);
	Text name = name_in(cell);

	/* A row that is all in one cell must make the right device incomplete. */
	for (const char *c = PACKING;
		 *c && (record->stray_quote || record->filled == 1) && is_packed_row(name); c++)
	{
		if (text_has(name, *c))
			name = text_trim(
				(Text){name.data,
					   (size_t) ((const char *) memchr(name.data, *c, name.length) - name.data)});
	}

	/* The model names a device with no FCC ID: where that is "N/A", or there is none above. */
	if (name.length > 0)
		devices->by_model = false;
	else if (devices->by_model || devices->name.length == 0 ||
			 (cell.length > 0 && text_is_blank(cell)))
	{
		name = name_in(record_cell(record, layout->second_device));
		devices->by_model |= name.length > 0;
	}
	return name;
}

void
devices_follow(Devices *devices, const Walk *walk)
{
	Text name = walk->given->device;

	if (name.length == 0)
		name = name_of_row(devices, &walk->record, walk->layout);
	if (name.length == 0 || text_equals(name, devices->name))
		return;
	if (!cell_lasts(&walk->cursor, name))
		name.data = memcpy(devices->copy, name.data, name.length);
	devices->name = name;
	devices->first_row = walk->record.row;
	devices->present = NULL;
}

typedef enum Resemblance
{
	NO_RADIO,
	MENTIONS_RADIO, /* "BT speaker" */
	ONLY_RADIO		/* "2.4G WIFI" */
} Resemblance;

static Resemblance
resemblance_of(Text name)
{
	const char *text = FOLDED(name);
	bool has_radio = strstr(text, "802.1");
	bool has_more = false;

	for (const char *p = text; *p != '\0';)
	{
		Text word = {p, strspn(p, LETTERS)};

		if (place_in_list(word, radio_words) ||
			(word.length == 1 && *p == 'g' && p > text && is_digit(p[-1])))
			has_radio = true;
		else
			has_more |= word.length > 2 && !place_in_list(word, words_beside_radio);
		p += word.length > 0 ? word.length : 1;
	}
	return has_radio ? (has_more ? MENTIONS_RADIO : ONLY_RADIO) : NO_RADIO;
}

/* Of a new name. A column that the user has named, or one beside the radios', is what it says. */
static void
weigh_name(Devices *devices, const Layout *layout)
{
	int i = layout->first[KIND_DEVICE];
	Resemblance resemblance;
	bool is_eut;

	if (i < 0 || layout->columns[i].new_heading || layout->first[KIND_RADIO] >= 0)
		return;
	is_eut = layout->columns[i].heading.is_eut;
	if (!is_eut && devices->like_radios < devices->names.count)
		return;
	resemblance = resemblance_of(devices->name);
	devices->radios_under_eut |= is_eut && resemblance == ONLY_RADIO;
	if (resemblance >= (is_eut ? MENTIONS_RADIO : ONLY_RADIO) && devices->like_radios++ == 0)
		devices->column = layout->columns[i];
}

static void
set_fault(Devices *devices, const Walk *walk, Text other, bool of_rules)
{
	NameEntry *device = devices->present;

	if (device->value < 0)
		return;
	devices->faults =
		host_grow(devices->names.host, devices->faults, devices->fault_count, sizeof(DeviceFault));
	devices->faults[devices->fault_count++] =
		(DeviceFault){device->value - 1, cell_keep(&walk->cursor, other), of_rules};
	device->value = -(int32_t) devices->fault_count;
}

static NameEntry *
look_up(Devices *devices)
{
	if (!devices->present)
		devices->present =
			devices->name.length ? names_find(&devices->names, devices->name) : &devices->unnamed;
	return devices->present;
}

void
devices_learn(Devices *devices, const Walk *walk)
{
	const Layout *layout = walk->layout;

	if (!look_up(devices))
	{
		weigh_name(devices, layout);
		devices->present = names_add(&devices->names, cell_keep(&walk->cursor, devices->name));
	}
	if (!text_equals(entry_text(devices->present), devices->name))
		set_fault(devices, walk, devices->name, false);
	for (int i = 0; i < layout->count && walk->given->rules < 0; i++)
	{
		Text cell = layout->columns[i].heading.names_rules ? name_in(walk->cells[i].text) : NO_TEXT;
		int rules = cell.length > 0 ? rule_book_index(cell.data, cell.length) : -1;

		if (rules >= 0 && (devices->present->value == 0 || devices->present->value == rules + 1))
			devices->present->value = rules + 1;
		else if (cell.length > 0)
			set_fault(devices, walk, cell, true);
	}
}

bool
devices_are_real(const Devices *devices, Problem *problem)
{
	const NameSet *names = &devices->names;

	if (names->count < 2 || devices->like_radios < names->count)
		return true;
	complain(problem, "%s and %s could be two devices, or two radios of one",
			 QUOTED(entry_text(&names->names[0])), QUOTED(entry_text(&names->names[1])));
	suggest_heading(problem, NULL, &devices->column, "Device");
	suggest_heading(problem, "or", &devices->column, "Radio");
	return false;
}

bool
devices_lack_rules(const Devices *devices)
{
	for (uint32_t i = 0; i < devices->names.count; i++)
	{
		if (devices->names.names[i].value == 0)
			return true;
	}
	return devices->names.count == 0 && devices->unnamed.value == 0;
}

static void
word_fault(const NameEntry *device, const DeviceFault *fault, Problem *problem)
{
	if (!fault->of_rules)
	{
		problem_set(problem, PROBLEM_INVALID,
					"the device is spelt both %s and %s; letter case or spacing cannot tell two "
					"devices apart",
					QUOTED(entry_text(device)), QUOTED(fault->other));
		suggest(problem, "If the sheet has just one, add", "device", "",
				device->length < MAX_NAME_BYTES ? FORMAT("%.*s", (int) device->length, device->data)
												: "<device>");
		return;
	}
	if (rule_book_index(fault->other.data, fault->other.length) < 0)
		word_unknown_rules(fault->other, problem);
	else
		problem_set(problem, PROBLEM_INVALID, "the device has two rule sets, \"%s\" and %s",
					rule_book_at(fault->rules)->name, QUOTED(fault->other));
	suggest(problem, "To judge all rows by one, add", "rules", "", "<rules>");
}

bool
device_check(Devices *devices, const Given *given, int *rules, Problem *problem)
{
	const NameEntry *device = look_up(devices);
	const DeviceFault *fault = device->value < 0 ? &devices->faults[-1 - device->value] : NULL;
	int named = fault ? fault->rules : device->value - 1;

	*rules = given->rules >= 0 ? given->rules : (named >= 0 ? named : 0);
	if (fault)
	{
		*rules = fault->of_rules ? -1 : *rules;
		word_fault(device, fault, problem);
		return false;
	}
	return device != &devices->unnamed || devices->names.count == 0 ||
		   refuse(problem, "the row names no device, and none is above it");
}
