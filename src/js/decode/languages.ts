// What each language writes beyond ASCII. The lists are model-written, and their order is rough.
import { charactersIn } from "./platform.js";

/** How many bits it takes to name a lower-case letter: the fewer, the more it is expected. */
export type Language = (letter: string) => number;

const FOREIGN = 17;

/** Letters, commonest first, whose cost rises evenly from `least` to `most`. */
function ranked(letters: string, least: number, most: number, otherwise?: Language): Language {
  return (letter) => {
    const rank = letters.indexOf(letter);
    if (rank >= 0) return least + ((most - least) * rank) / letters.length;
    return otherwise?.(letter) ?? FOREIGN;
  };
}

const accents = (letters: string): Language => ranked(letters, 5.5, 6 + letters.length / 3);
const alphabet = (letters: string): Language => ranked(letters, 3, 3 + letters.length / 6);
/** A list of names mixes the letters of neighbouring languages. */
const mixture = (letters: string): Language => ranked(letters, 6.5, 12);
/** Letters cost a little less where spelling.ts charges for runs of vowels or consonants. */
const checked = (letters: string): Language => ranked(letters, 2.6, 2.6 + letters.length / 6);

/** Each national standard has a block of its few thousand everyday characters. */
function everyday(...block: Parameters<typeof charactersIn>): Language {
  let characters: Set<string> | undefined;
  return (letter) => {
    characters ??= charactersIn(...block);
    return characters.has(letter) ? 12.5 : FOREIGN + 2;
  };
}

export const WESTERN = [
  "éèàêçôîùâûœëïü", // French
  "üäöß", // German
  "óíáéñúü", // Spanish
  "ãçéáíóêõúàâô", // Portuguese
  "àèòùìé", // Italian
  "éóàíèçòúïü", // Catalan
  "ëéïèöü", // Dutch
  "äåöé", // Swedish and Finnish
  "åøæé", // Danish and Norwegian
  "ðáíþéóæöúý", // Icelandic
  "äõüöšž", // Estonian
]
  .map(accents)
  .concat(mixture("éáíóöüäñúèçãåøêëàôßâïòîæ"));

export const CENTRAL = [
  "łężąóśćńź", // Polish
  "íáěéřžýčšůúňťďó", // Czech
  "áíčýžúéšťľôňäóďĺŕ", // Slovak
  "áéóöőíüúű", // Hungarian
  "čšžćđ", // Croatian and Slovene
  "ăţşîâ", // Romanian
]
  .map(accents)
  .concat(mixture("áíčšéćřłžýóěăńśżęąúöüőţşůňľđťď"));

export const TURKISH = [accents("ıüşçğöâîû")];

export const CYRILLIC = [
  "оеаинтсрвлкмдпуяыьзгбчйхжшюцщэфъё", // Russian
  "оаниівтерскдлумпязьбгчхйцжюшєїщфґ", // Ukrainian
  "аеоинтрсвлдкпмзъяубгчцжйщхфшюь", // Bulgarian
  "аиоенрстудвкмпјлзгбчшцжћњхљфђџќѓѕ", // Serbian and Macedonian
  "аныірелксцтвдпмуязоўьбчгйэхшжюфё", // Belarusian
].map(checked);

export const GREEK = [checked("αοτενιρσπκμηυςλίόάέδγήωχύθφώβξζψϊϋΐΰ")];
export const HEBREW = [
  ranked("יוהלתראמבנשעםדקחפכסןגצטזךףץ", 3, 7.5, (sign) => (/[ְ-ׂ]/.test(sign) ? 7 : FOREIGN)),
];
export const ARABIC = [
  "اليمونرتبةعدفهسكقأحجصطإشىخضذزثغءئظؤآًَُِّْـ", // Arabic
  "ايردنهومتبسشکكلزفگخعقجآحپصطچضظغذثئژ", // Persian
].map(alphabet);
export const THAI = [ranked("านรอก่เง้มัยีลวดทสติะปบคหแพขจใไืู็ชุึำโ์ผถณซศษญธภฟฐฉๆฎฝฏฤฮ๊๋ฒฑฯฆฬฌ", 4, 10)];

export const SIMPLIFIED = [
  ranked(
    "的一是不了在有人我他这个中上们来到为大时以要和用地就出说可会你也对生能子国得着下自年过发后作里" +
      "行文所然家种事成方多经么去法学如都同现当没动面起看定天分还进好小部其些主样理心她本前开但因只从" +
      "想实日者意无力它与长把机十第公此已工使情明性知全三又关点正业外将两高间由问很最重并物手应向头体" +
      "相见被利什二等产或新己制身果加月话合回特代内信表化老给位次度门任常先通教儿原东声提立及比员解水" +
      "名真论处走义各入几口认条平系气题活更别打女变四总何电数安少报才结反受目太量再感建务做接必场件计",
    6,
    10.5,
    everyday("gb18030", [0xb0, 0xd7], 0xa1),
  ),
];

export const TRADITIONAL = [
  ranked(
    "的一是不了在有人我他這個中上們來到為大時以要和用地就出說可會你也對生能子國得著下自年過發後作裡" +
      "行文所然家種事成方多經麼去法學如都同現當沒動面起看定天分還進好小部其些主樣理心她本前開但因只從" +
      "想實日者意無力它與長把機十第公此已工使情明性知全三又關點正業外將兩高間由問很最重並物手應向頭體" +
      "相見被利什二等產或新己制身果加月話合回特代內信表化老給位次度門任常先通教兒原東聲提立及比員解水" +
      "名真論處走義各入幾口認條平係氣題活更別打女變四總何電數安少報才結反受目太量再感建務做接必場件計",
    6,
    10.5,
    everyday("big5", [0xa4, 0xc5], 0x40),
  ),
];

const kanji = ranked(
  "日人一大年本中出時行事分会上生国者合自間方見手前場月子地学後目部言用定作気理的思文名使入今何私" +
    "田藤山野川木井村原小佐松島高岡橋谷崎石沢林伊美郎",
  8,
  10,
  everyday("shift_jis", [0x88, 0x97], 0x40),
);

const halfWidth = ranked("ﾞｳｼｲﾝｶﾀｷﾏｸﾄｺﾘｵﾉﾗｻﾅｽﾐｱﾂﾊﾖﾛｮﾁﾔﾙｰﾋﾌﾓﾜｹﾑﾃｴｾﾕｭｿﾆﾎｯﾚﾒﾟﾈﾍｬｨﾇｪｧｫｦｩ", 4, 8, kanji);

export const JAPANESE: Language[] = [
  (letter) => (/[ぁ-ヶー々]/.test(letter) ? 6.5 : halfWidth(letter)),
];

export const KOREAN = [
  ranked(
    "이다는의에을를하가고지한로서기은사니도자리어인나시수대있정일아그들으해것게라적부전상보과제없습용" +
      "만주요면여우스국문구되거내성장소와합위할원동화경오마세모입않했신무비중었공치계개연러선유관행실",
    5,
    9.5,
    everyday("euc-kr", [0xb0, 0xc8], 0xa1),
  ),
];

/** Any other alphabet, for the encodings of Unicode, which hold them all. */
const unlisted: Language = (letter) => (letter < "\u2000" ? 10 : FOREIGN + 2);

export const EVERY_LANGUAGE = [
  ...[WESTERN, CENTRAL, TURKISH, CYRILLIC, GREEK, HEBREW, ARABIC, THAI].flat(),
  ...[SIMPLIFIED, TRADITIONAL, JAPANESE, KOREAN].flat(),
  unlisted,
];
