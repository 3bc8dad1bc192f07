/*
 * style.c
 *		How the page looks, on a screen and on paper.
 *
 * Colour only repeats what words say. No paper size is set, so the page fits the printer's own.
 */
#include "report/style.h"

/* clang-format off */
const char style_sheet[] =
	"*{box-sizing:border-box}\n"
	"html{font:15px/1.45 'Helvetica Neue',Helvetica,Arial,'Liberation Sans',sans-serif;"
		"color:#1b232c;background:#fff;-webkit-text-size-adjust:100%;print-color-adjust:exact}\n"
	"body{margin:0;--tone:#a4231c;--tint:#fcf0ee}\n"
	"body.exempt,body.compliant{--tone:#17603a;--tint:#edf6f0}\n"
	"body.evaluation_required{--tone:#7d4e00;--tint:#fdf5e3}\n"
	"body.incomplete{--tone:#424c57;--tint:#f0f2f4}\n"
	"main{max-width:62rem;margin:0 auto;padding:2.4rem 2rem}\n"
	"p,ul{margin:.6rem 0}\n"
	"ul{padding-left:1.2rem}\n"
	"li{margin:.3rem 0}\n"
	"h1,h3,li,dt,dd,p,blockquote,td.prose bdi{overflow-wrap:anywhere}\n"
	"sub,sup{line-height:0;font-size:.72em}\n"
	"i,small,dt,.note,figcaption,footer,header p{color:#55606c}\n"
	"blockquote strong{white-space:nowrap}\n"
	"code{font-size:.88em}\n"
	".alert{color:#a4231c}\n"

	/* The summary */
	"header p{margin:0;font-size:.8rem;font-weight:700;letter-spacing:.1em;"
		"text-transform:uppercase}\n"
	"h1{margin:.1rem 0 1rem;font-size:1.9rem;line-height:1.2;color:#1f3f63}\n"
	".banner{display:flex;flex-wrap:wrap;align-items:baseline;justify-content:space-between;"
		"gap:.2rem 2rem;padding:.9rem 1.2rem;border:1px solid var(--tone);border-left-width:.45rem;"
		"background:var(--tint)}\n"
	".banner p{margin:0;flex-basis:100%}\n"
	".banner .verdict{flex-basis:auto;font-size:1.5rem;font-weight:700;color:var(--tone)}\n"
	".banner .margin{flex-basis:auto}\n"
	".margin strong{font-size:1.5rem}\n"
	"dl{display:grid;grid-template-columns:9.5rem minmax(0,1fr);gap:.2rem 1rem;margin:.8rem 0}\n"
	"dd{margin:0}\n"
	".identity{margin:0 0 1.1rem;padding:.7rem 0 0;border-top:2px solid #1f3f63}\n"
	".identity dd:first-of-type{font-weight:700}\n"

	/* The sections */
	"h2{margin:1.9rem 0 .6rem;padding-bottom:.25rem;border-bottom:2px solid #1f3f63;"
		"color:#1f3f63;font-size:1.15rem}\n"
	"h3{margin:1.3rem 0 .5rem;color:#1f3f63;font-size:1.05rem}\n"
	"h4{margin:1.1rem 0 -.3rem;font-size:1rem}\n"
	".caption{margin:.9rem 0 -.4rem;font-size:.88rem;font-weight:700}\n"
	".note,figcaption,footer{font-size:.87rem}\n"
	"blockquote{margin:.8rem 0;padding:.7rem 1.1rem;border:1px solid #1f3f63;font-size:1.05rem}\n"
	".formula{margin:-.3rem 0 .9rem;padding:.4rem .9rem;border-left:3px solid #c5ccd4;"
		"font-family:Cambria,'Times New Roman','Liberation Serif',serif;font-size:1.07rem}\n"
	"ul.formula{list-style:none}\n"
	".formula li{margin:.15rem 0}\n"
	".signatures{margin-top:1.6rem}\n"
	".signatures table{table-layout:fixed}\n"
	".signatures td{height:2.8rem;vertical-align:bottom}\n"
	".signatures th:is(:first-child,:last-child){width:20%}\n"
	"footer{margin-top:1.2rem}\n"

	/* Tables. One that is too wide scrolls, and a shadow shows that there is more. */
	".table{margin:.7rem 0;overflow-x:auto;background:"
		"linear-gradient(to left,#fff 50%,#fff0) right/3rem 100% no-repeat local,"
		"linear-gradient(to left,#0004,#0000) right/.8rem 100% no-repeat}\n"
	"table{width:100%;border-collapse:collapse;font-size:.88rem;line-height:1.3;"
		"font-variant-numeric:tabular-nums;border-bottom:1px solid #8793a0}\n"
	"th,td{padding:.32rem .5rem;text-align:left;vertical-align:top}\n"
	"th{background:#1f3f6314}\n"
	"th small{display:block;font-size:.92em;font-weight:400}\n"
	"td{border-top:1px solid #e3e7eb;white-space:nowrap}\n"
	"td.name,td.prose{white-space:normal}\n"
	"td.prose{min-width:6rem}\n"
	"td.name bdi{display:block;width:max-content;max-width:13rem;overflow-wrap:anywhere}\n"
	".n{text-align:right}\n"
	".n+:not(.n){padding-left:1.1em}\n"
	".radio td{border-top-color:#8793a0}\n"
	"th.n:first-child{width:1%}\n"
	".limits table{width:auto;min-width:60%}\n"
	".limits tr:not(:has(:nth-child(8)))>*{padding-inline:.8em}\n"
	".limits{margin-bottom:1rem}\n"
	".note+.formula{margin-top:0}\n"
	".marked td{background:#f2b70529}\n"
	".marked td:first-child{font-weight:700}\n"
	".total td{border-top:2px solid #1b232c;background:#1f3f6314}\n"

	/* Charts. They have no viewBox, so that their text keeps its size at any width. */
	"figure{margin:1.2rem 0}\n"
	"figure>svg{display:block;width:100%;overflow:visible;font-size:.85rem;fill:#1b232c}\n"
	"figure>svg.plot{width:calc(100% - 4.6rem);margin-left:3.6rem}\n"
	"figcaption{margin-bottom:.4rem}\n"
	"svg .tick{fill:#55606c;font-size:.78rem}\n"
	"svg .strong{font-weight:700}\n"
	"svg .halo{paint-order:stroke;stroke:#fff;stroke-width:4px;stroke-linejoin:round}\n"
	"svg .track,svg .barred{fill:#e9edf1}\n"
	"svg .bar{fill:#3f6c9e}\n"
	"svg .whole{fill:var(--tone)}\n"
	"svg .grid{stroke:#d9dee4}\n"
	"svg .limit{stroke:#1b232c;stroke-width:2}\n"
	"svg .curve{stroke:#3f6c9e;stroke-width:3}\n"
	"svg .stated{stroke:#1b232c;stroke-dasharray:4 3}\n"

	/* On a phone the column of results stays in view. */
	"@media screen and (max-width:40rem){main{padding:1.2rem .9rem}h1{font-size:1.5rem}"
		"dl{display:block}dt{margin-top:.5rem;font-size:.87rem}td.name bdi{max-width:9rem}"
		"h3+.table tr>:last-child{position:sticky;right:0;background:#f4f6f8}"
		"h3+.table tr>:last-child::before{content:'';position:absolute;inset:0 100% 0 -.8rem;"
		"background:linear-gradient(to left,#0004,#0000)}}\n"

	/* The format adds the words at the head of each page. */
	"@page{margin:18mm 15mm;font:8pt Helvetica,Arial,'Liberation Sans',sans-serif;color:#55606c;"
		"@bottom-left{content:'RF exposure exhibit'}"
		"@bottom-right{content:'Page ' counter(page) ' of ' counter(pages)}}\n"

	/* Paper does not scroll, so there a table wraps its words instead. */
	"@media print{html{font-size:9.2pt;line-height:1.35}main{max-width:none;padding:0 1px}"
		".table{overflow:visible;background:none}th,td{padding:.22rem .3rem}"
		"td:not(.n){white-space:normal}td.prose{min-width:0}"
		"td.name bdi{width:auto;min-width:3.6rem}"
		".banner+.table td.name bdi{max-width:8rem;overflow-wrap:break-word}"
		"h2,h3,h4,h2+p,h4+p,.caption{break-after:avoid}"
		".formula,.total,.table+.note{break-before:avoid}"

		/* A page takes at least three rows of a table. */
		"tr:nth-child(2),tr:nth-child(3),tr:nth-last-child(-n+2):not(:first-child){break-before:avoid}"
		"tr,figure,blockquote,footer,p,li,dl,.banner,.together{break-inside:avoid}}\n";
/* clang-format on */
