// Written by tools/qt-oracle/locale-tables. The facts are those of Unicode's CLDR, as Qt 6.8 reports them.

// prettier-ignore
export const LANGUAGES = { entries: [
  'AnyLanguage:', 'C:C', 'Abkhazian:ab', 'Afar:aa', 'Afrikaans:af', 'Aghem:agq', 'Akan:ak', 'Akkadian:akk',
  'Akoose:bss', 'Albanian:sq', 'AmericanSignLanguage:ase', 'Amharic:am', 'AncientEgyptian:egy', 'AncientGreek:grc',
  'Arabic:ar', 'Aragonese:an', 'Aramaic:arc', 'Armenian:hy', 'Assamese:as', 'Asturian:ast', 'Asu:asa', 'Atsam:cch',
  'Avaric:av', 'Avestan:ae', 'Aymara:ay', 'Azerbaijani:az', 'Bafia:ksf', 'Balinese:ban', 'Bambara:bm', 'Bamun:bax',
  'Bengali:bn', 'Basaa:bas', 'Bashkir:ba', 'Basque:eu', 'BatakToba:bbc', 'Byelorussian:be', 'Bemba:bem', 'Bena:bez',
  'Bhojpuri:bho', 'Bislama:bi', 'Blin:byn', 'Bodo:brx', 'Bosnian:bs', 'Breton:br', 'Buginese:bug', 'Bulgarian:bg',
  'Burmese:my', 'Cantonese:yue', 'Catalan:ca', 'Cebuano:ceb', 'CentralMoroccoTamazight:tzm', 'CentralKurdish:ckb',
  'Chakma:ccp', 'Chamorro:ch', 'Chechen:ce', 'Cherokee:chr', 'Chickasaw:cic', 'Chiga:cgg', 'Chinese:zh', 'Church:cu',
  'Chuvash:cv', 'Colognian:ksh', 'Coptic:cop', 'Cornish:kw', 'Corsican:co', 'Cree:cr', 'Croatian:hr', 'Czech:cs',
  'Danish:da', 'Divehi:dv', 'Dogri:doi', 'Duala:dua', 'Dutch:nl', 'Bhutani:dz', 'Embu:ebu', 'English:en', 'Erzya:myv',
  'Esperanto:eo', 'Estonian:et', 'Ewe:ee', 'Ewondo:ewo', 'Faroese:fo', 'Fijian:fj', 'Filipino:fil', 'Finnish:fi',
  'French:fr', 'Friulian:fur', 'Fulah:ff', 'Gaelic:gd', 'Ga:gaa', 'Galician:gl', 'Ganda:lg', 'Geez:gez',
  'Georgian:ka', 'German:de', 'Gothic:got', 'Greek:el', 'Guarani:gn', 'Gujarati:gu', 'Gusii:guz', 'Haitian:ht',
  'Hausa:ha', 'Hawaiian:haw', 'Hebrew:he', 'Herero:hz', 'Hindi:hi', 'HiriMotu:ho', 'Hungarian:hu', 'Icelandic:is',
  'Ido:io', 'Igbo:ig', 'InariSami:smn', 'Indonesian:id', 'Ingush:inh', 'Interlingua:ia', 'Interlingue:ie',
  'Inuktitut:iu', 'Inupiak:ik', 'Irish:ga', 'Italian:it', 'Japanese:ja', 'Javanese:jv', 'Jju:kaj', 'JolaFonyi:dyo',
  'Kabuverdianu:kea', 'Kabyle:kab', 'Kako:kkj', 'Greenlandic:kl', 'Kalenjin:kln', 'Kamba:kam', 'Kannada:kn',
  'Kanuri:kr', 'Kashmiri:ks', 'Kazakh:kk', 'Kenyang:ken', 'Cambodian:km', 'Kiche:quc', 'Kikuyu:ki', 'Kinyarwanda:rw',
  'Komi:kv', 'Kongo:kg', 'Konkani:kok', 'Korean:ko', 'Koro:kfo', 'KoyraboroSenni:ses', 'KoyraChiini:khq',
  'Kpelle:kpe', 'Kwanyama:kj', 'Kurdish:ku', 'Kwasio:nmg', 'Kirghiz:ky', 'Lakota:lkt', 'Langi:lag', 'Lao:lo',
  'Latin:la', 'Latvian:lv', 'Lezghian:lez', 'Limburgish:li', 'Lingala:ln', 'LiteraryChinese:lzh', 'Lithuanian:lt',
  'Lojban:jbo', 'LowerSorbian:dsb', 'LowGerman:nds', 'LubaKatanga:lu', 'LuleSami:smj', 'Luo:luo', 'Luxembourgish:lb',
  'Luyia:luy', 'Macedonian:mk', 'Machame:jmc', 'Maithili:mai', 'MakhuwaMeetto:mgh', 'Makonde:kde', 'Malagasy:mg',
  'Malayalam:ml', 'Malay:ms', 'Maltese:mt', 'Mandingo:man', 'Manipuri:mni', 'Manx:gv', 'Maori:mi', 'Mapuche:arn',
  'Marathi:mr', 'Marshallese:mh', 'Masai:mas', 'Mazanderani:mzn', 'Mende:men', 'Meru:mer', 'Meta:mgo', 'Mohawk:moh',
  'Mongolian:mn', 'Morisyen:mfe', 'Mundang:mua', 'Muscogee:mus', 'Nama:naq', 'NauruLanguage:na', 'Navaho:nv',
  'Ndonga:ng', 'Nepali:ne', 'Newari:new', 'Ngiemboon:nnh', 'Ngomba:jgo', 'NigerianPidgin:pcm', 'Nko:nqo',
  'NorthernLuri:lrc', 'NorthernSami:se', 'NorthernSotho:nso', 'NorthNdebele:nd', 'NorwegianBokmal:nb',
  'NorwegianNynorsk:nn', 'Nuer:nus', 'Chewa:ny', 'Nyankole:nyn', 'Occitan:oc', 'Oriya:or', 'Ojibwa:oj',
  'OldIrish:sga', 'OldNorse:non', 'OldPersian:peo', 'Afan:om', 'Osage:osa', 'Ossetic:os', 'Pahlavi:pal',
  'Palauan:pau', 'Pali:pi', 'Papiamento:pap', 'Pashto:ps', 'Persian:fa', 'Phoenician:phn', 'Polish:pl',
  'Portuguese:pt', 'Prussian:prg', 'Punjabi:pa', 'Quechua:qu', 'Romanian:ro', 'RhaetoRomance:rm', 'Rombo:rof',
  'Kurundi:rn', 'Russian:ru', 'Rwa:rwk', 'Saho:ssy', 'Sakha:sah', 'Samburu:saq', 'Samoan:sm', 'Sango:sg', 'Sangu:sbp',
  'Sanskrit:sa', 'Santali:sat', 'Sardinian:sc', 'Saurashtra:saz', 'Sena:seh', 'Serbian:sr', 'Shambala:ksb',
  'Shona:sn', 'SichuanYi:ii', 'Sicilian:scn', 'Sidamo:sid', 'Silesian:szl', 'Sindhi:sd', 'Sinhala:si',
  'SkoltSami:sms', 'Slovak:sk', 'Slovenian:sl', 'Soga:xog', 'Somali:so', 'SouthernKurdish:sdh', 'SouthernSami:sma',
  'SouthernSotho:st', 'SouthNdebele:nr', 'Spanish:es', 'StandardMoroccanTamazight:zgh', 'Sundanese:su', 'Swahili:sw',
  'Swati:ss', 'Swedish:sv', 'SwissGerman:gsw', 'Syriac:syr', 'Tachelhit:shi', 'Tahitian:ty', 'TaiDam:blt',
  'Taita:dav', 'Tajik:tg', 'Tamil:ta', 'Taroko:trv', 'Tasawaq:twq', 'Tatar:tt', 'Telugu:te', 'Teso:teo', 'Thai:th',
  'Tibetan:bo', 'Tigre:tig', 'Tigrinya:ti', 'TokelauLanguage:tkl', 'TokPisin:tpi', 'Tongan:to', 'Tsonga:ts',
  'Tswana:tn', 'Turkish:tr', 'Turkmen:tk', 'TuvaluLanguage:tvl', 'Tyap:kcg', 'Ugaritic:uga', 'Ukrainian:uk',
  'UpperSorbian:hsb', 'Urdu:ur', 'Uigur:ug', 'Uzbek:uz', 'Vai:vai', 'Venda:ve', 'Vietnamese:vi', 'Volapuk:vo',
  'Vunjo:vun', 'Walloon:wa', 'Walser:wae', 'Warlpiri:wbp', 'Welsh:cy', 'WesternBalochi:bgn', 'Frisian:fy',
  'Walamo:wal', 'Wolof:wo', 'Xhosa:xh', 'Yangben:yav', 'Yiddish:yi', 'Yoruba:yo', 'Zarma:dje', 'Zhuang:za', 'Zulu:zu',
  'Kaingang:kgp', 'Nheengatu:yrl', 'Haryanvi:bgc', 'NorthernFrisian:frr', 'Rajasthani:raj', 'Moksha:mdf',
  'TokiPona:tok', 'Pijin:pis', 'Obolo:ann', 'Baluchi:bal', 'Ligurian:lij', 'Rohingya:rhg', 'Torwali:trw', 'Anii:blo',
  'Kangri:xnr', 'Venetian:vec', 'LastLanguage:kxv',
], aliases: {
  Rundi:238, Oromo:220, Dzongkha:73, Belarusian:35, Khmer:135, WesternFrisian:318, Romansh:236, Nyanja:212,
  Uighur:306, Bangla:30, CentralAtlasTamazight:50, Inupiaq:117, Kalaallisut:127, Kuanyama:147, Kyrgyz:150, Navajo:197,
  Odia:215, Uyghur:306, Wolaytta:319, Kuvi:344,
}, titles: {
  0:"Default", 10:"American Sign Language", 30:"Bangla", 35:"Belarusian", 50:"Central Atlas Tamazight",
  59:"Church Slavic", 73:"Dzongkha", 87:"Fula", 88:"Scottish Gaelic", 100:"Haitian Creole", 117:"Inupiaq",
  123:"Jola-Fonyi", 127:"Kalaallisut", 135:"Khmer", 136:"Kʼicheʼ", 147:"Kuanyama", 150:"Kyrgyz", 164:"Luba-Katanga",
  172:"Makhuwa-Meetto", 181:"Māori", 189:"Metaʼ", 197:"Navajo", 204:"N’Ko", 209:"Norwegian Bokmål", 212:"Nyanja",
  215:"Odia", 220:"Oromo", 236:"Romansh", 238:"Rundi", 242:"Yakut", 306:"Uyghur", 311:"Volapük",
  318:"Western Frisian", 319:"Wolaytta", 344:"Kuvi",
} } as const;

// prettier-ignore
export const SCRIPTS = { entries: [
  'AnyScript:', 'AdlamScript:Adlm', 'AhomScript:Ahom', 'AnatolianHieroglyphsScript:Hluw', 'ArabicScript:Arab',
  'ArmenianScript:Armn', 'AvestanScript:Avst', 'BalineseScript:Bali', 'BamumScript:Bamu', 'BengaliScript:Beng',
  'BassaVahScript:Bass', 'BatakScript:Batk', 'BhaiksukiScript:Bhks', 'BopomofoScript:Bopo', 'BrahmiScript:Brah',
  'BrailleScript:Brai', 'BugineseScript:Bugi', 'BuhidScript:Buhd', 'CanadianAboriginalScript:Cans',
  'CarianScript:Cari', 'CaucasianAlbanianScript:Aghb', 'ChakmaScript:Cakm', 'ChamScript:Cham', 'CherokeeScript:Cher',
  'CopticScript:Copt', 'CuneiformScript:Xsux', 'CypriotScript:Cprt', 'CyrillicScript:Cyrl', 'DeseretScript:Dsrt',
  'DevanagariScript:Deva', 'DuployanScript:Dupl', 'EgyptianHieroglyphsScript:Egyp', 'ElbasanScript:Elba',
  'EthiopicScript:Ethi', 'FraserScript:Lisu', 'GeorgianScript:Geor', 'GlagoliticScript:Glag', 'GothicScript:Goth',
  'GranthaScript:Gran', 'GreekScript:Grek', 'GujaratiScript:Gujr', 'GurmukhiScript:Guru', 'HangulScript:Hang',
  'HanScript:Hani', 'HanunooScript:Hano', 'HanWithBopomofoScript:Hanb', 'HatranScript:Hatr', 'HebrewScript:Hebr',
  'HiraganaScript:Hira', 'ImperialAramaicScript:Armi', 'InscriptionalPahlaviScript:Phli',
  'InscriptionalParthianScript:Prti', 'JamoScript:Jamo', 'JapaneseScript:Jpan', 'JavaneseScript:Java',
  'KaithiScript:Kthi', 'KannadaScript:Knda', 'KatakanaScript:Kana', 'KayahLiScript:Kali', 'KharoshthiScript:Khar',
  'KhmerScript:Khmr', 'KhojkiScript:Khoj', 'KhudawadiScript:Sind', 'KoreanScript:Kore', 'LannaScript:Lana',
  'LaoScript:Laoo', 'LatinScript:Latn', 'LepchaScript:Lepc', 'LimbuScript:Limb', 'LinearAScript:Lina',
  'LinearBScript:Linb', 'LycianScript:Lyci', 'LydianScript:Lydi', 'MahajaniScript:Mahj', 'MalayalamScript:Mlym',
  'MandaeanScript:Mand', 'ManichaeanScript:Mani', 'MarchenScript:Marc', 'MeiteiMayekScript:Mtei',
  'MendeKikakuiScript:Mend', 'MeroiticCursiveScript:Merc', 'MeroiticScript:Mero', 'ModiScript:Modi',
  'MongolianScript:Mong', 'MroScript:Mroo', 'MultaniScript:Mult', 'MyanmarScript:Mymr', 'NabataeanScript:Nbat',
  'NewaScript:Newa', 'NewTaiLueScript:Talu', 'NkoScript:Nkoo', 'OriyaScript:Orya', 'OghamScript:Ogam',
  'OlChikiScript:Olck', 'OldHungarianScript:Hung', 'OldItalicScript:Ital', 'OldNorthArabianScript:Narb',
  'OldPermicScript:Perm', 'OldPersianScript:Xpeo', 'OldSouthArabianScript:Sarb', 'OrkhonScript:Orkh',
  'OsageScript:Osge', 'OsmanyaScript:Osma', 'PahawhHmongScript:Hmng', 'PalmyreneScript:Palm', 'PauCinHauScript:Pauc',
  'PhagsPaScript:Phag', 'PhoenicianScript:Phnx', 'PollardPhoneticScript:Plrd', 'PsalterPahlaviScript:Phlp',
  'RejangScript:Rjng', 'RunicScript:Runr', 'SamaritanScript:Samr', 'SaurashtraScript:Saur', 'SharadaScript:Shrd',
  'ShavianScript:Shaw', 'SiddhamScript:Sidd', 'SignWritingScript:Sgnw', 'SimplifiedHanScript:Hans',
  'SinhalaScript:Sinh', 'SoraSompengScript:Sora', 'SundaneseScript:Sund', 'SylotiNagriScript:Sylo',
  'SyriacScript:Syrc', 'TagalogScript:Tglg', 'TagbanwaScript:Tagb', 'TaiLeScript:Tale', 'TaiVietScript:Tavt',
  'TakriScript:Takr', 'TamilScript:Taml', 'TangutScript:Tang', 'TeluguScript:Telu', 'ThaanaScript:Thaa',
  'ThaiScript:Thai', 'TibetanScript:Tibt', 'TifinaghScript:Tfng', 'TirhutaScript:Tirh', 'TraditionalHanScript:Hant',
  'UgariticScript:Ugar', 'VaiScript:Vaii', 'VarangKshitiScript:Wara', 'YiScript:Yiii', 'HanifiScript:Rohg',
], aliases: {
  SimplifiedChineseScript:118, TraditionalChineseScript:137, BanglaScript:9, MendeScript:79, OdiaScript:91,
}, titles: {
  0:"Default", 9:"Bangla", 18:"Unified Canadian Aboriginal Syllabics", 25:"Sumero-Akkadian Cuneiform",
  30:"Duployan shorthand", 31:"Egyptian hieroglyphs", 45:"Han with Bopomofo", 79:"Mende", 90:"N’Ko", 91:"Odia",
  106:"Phags-pa", 117:"SignWriting", 142:"Hanifi Rohingya",
} } as const;

// prettier-ignore
export const TERRITORIES = { entries: [
  'AnyCountry:', 'Afghanistan:AF', 'AlandIslands:AX', 'Albania:AL', 'Algeria:DZ', 'AmericanSamoa:AS', 'Andorra:AD',
  'Angola:AO', 'Anguilla:AI', 'Antarctica:AQ', 'AntiguaAndBarbuda:AG', 'Argentina:AR', 'Armenia:AM', 'Aruba:AW',
  'AscensionIsland:AC', 'Australia:AU', 'Austria:AT', 'Azerbaijan:AZ', 'Bahamas:BS', 'Bahrain:BH', 'Bangladesh:BD',
  'Barbados:BB', 'Belarus:BY', 'Belgium:BE', 'Belize:BZ', 'Benin:BJ', 'Bermuda:BM', 'Bhutan:BT', 'Bolivia:BO',
  'BosniaAndHerzegowina:BA', 'Botswana:BW', 'BouvetIsland:BV', 'Brazil:BR', 'BritishIndianOceanTerritory:IO',
  'BritishVirginIslands:VG', 'Brunei:BN', 'Bulgaria:BG', 'BurkinaFaso:BF', 'Burundi:BI', 'Cambodia:KH', 'Cameroon:CM',
  'Canada:CA', 'CanaryIslands:IC', 'CapeVerde:CV', 'Bonaire:BQ', 'CaymanIslands:KY', 'CentralAfricanRepublic:CF',
  'CeutaAndMelilla:EA', 'Chad:TD', 'Chile:CL', 'China:CN', 'ChristmasIsland:CX', 'ClippertonIsland:CP',
  'CocosIslands:CC', 'Colombia:CO', 'Comoros:KM', 'PeoplesRepublicOfCongo:CG', 'DemocraticRepublicOfCongo:CD',
  'CookIslands:CK', 'CostaRica:CR', 'Croatia:HR', 'Cuba:CU', 'CuraSao:CW', 'Cyprus:CY', 'CzechRepublic:CZ',
  'Denmark:DK', 'DiegoGarcia:DG', 'Djibouti:DJ', 'Dominica:DM', 'DominicanRepublic:DO', 'Ecuador:EC', 'Egypt:EG',
  'ElSalvador:SV', 'EquatorialGuinea:GQ', 'Eritrea:ER', 'Estonia:EE', 'Swaziland:SZ', 'Ethiopia:ET', 'Europe:150',
  'EuropeanUnion:EU', 'FalklandIslands:FK', 'FaroeIslands:FO', 'Fiji:FJ', 'Finland:FI', 'France:FR',
  'FrenchGuiana:GF', 'FrenchPolynesia:PF', 'FrenchSouthernTerritories:TF', 'Gabon:GA', 'Gambia:GM', 'Georgia:GE',
  'Germany:DE', 'Ghana:GH', 'Gibraltar:GI', 'Greece:GR', 'Greenland:GL', 'Grenada:GD', 'Guadeloupe:GP', 'Guam:GU',
  'Guatemala:GT', 'Guernsey:GG', 'GuineaBissau:GW', 'Guinea:GN', 'Guyana:GY', 'Haiti:HT',
  'HeardAndMcDonaldIslands:HM', 'Honduras:HN', 'HongKong:HK', 'Hungary:HU', 'Iceland:IS', 'India:IN', 'Indonesia:ID',
  'Iran:IR', 'Iraq:IQ', 'Ireland:IE', 'IsleOfMan:IM', 'Israel:IL', 'Italy:IT', 'IvoryCoast:CI', 'Jamaica:JM',
  'Japan:JP', 'Jersey:JE', 'Jordan:JO', 'Kazakhstan:KZ', 'Kenya:KE', 'Kiribati:KI', 'Kosovo:XK', 'Kuwait:KW',
  'Kyrgyzstan:KG', 'Laos:LA', 'LatinAmericaAndTheCaribbean:419', 'Latvia:LV', 'Lebanon:LB', 'Lesotho:LS',
  'Liberia:LR', 'Libya:LY', 'Liechtenstein:LI', 'Lithuania:LT', 'Luxembourg:LU', 'Macau:MO', 'Macedonia:MK',
  'Madagascar:MG', 'Malawi:MW', 'Malaysia:MY', 'Maldives:MV', 'Mali:ML', 'Malta:MT', 'MarshallIslands:MH',
  'Martinique:MQ', 'Mauritania:MR', 'Mauritius:MU', 'Mayotte:YT', 'Mexico:MX', 'Micronesia:FM', 'Moldova:MD',
  'Monaco:MC', 'Mongolia:MN', 'Montenegro:ME', 'Montserrat:MS', 'Morocco:MA', 'Mozambique:MZ', 'Myanmar:MM',
  'Namibia:NA', 'NauruCountry:NR', 'Nepal:NP', 'Netherlands:NL', 'NewCaledonia:NC', 'NewZealand:NZ', 'Nicaragua:NI',
  'Nigeria:NG', 'Niger:NE', 'Niue:NU', 'NorfolkIsland:NF', 'NorthernMarianaIslands:MP',
  'DemocraticRepublicOfKorea:KP', 'Norway:NO', 'Oman:OM', 'OutlyingOceania:QO', 'Pakistan:PK', 'Palau:PW',
  'PalestinianTerritories:PS', 'Panama:PA', 'PapuaNewGuinea:PG', 'Paraguay:PY', 'Peru:PE', 'Philippines:PH',
  'Pitcairn:PN', 'Poland:PL', 'Portugal:PT', 'PuertoRico:PR', 'Qatar:QA', 'Reunion:RE', 'Romania:RO',
  'RussianFederation:RU', 'Rwanda:RW', 'SaintBarthelemy:BL', 'SaintHelena:SH', 'SaintKittsAndNevis:KN',
  'SaintLucia:LC', 'SaintMartin:MF', 'SaintPierreAndMiquelon:PM', 'SaintVincentAndTheGrenadines:VC', 'Samoa:WS',
  'SanMarino:SM', 'SaoTomeAndPrincipe:ST', 'SaudiArabia:SA', 'Senegal:SN', 'Serbia:RS', 'Seychelles:SC',
  'SierraLeone:SL', 'Singapore:SG', 'SintMaarten:SX', 'Slovakia:SK', 'Slovenia:SI', 'SolomonIslands:SB', 'Somalia:SO',
  'SouthAfrica:ZA', 'SouthGeorgiaAndTheSouthSandwichIslands:GS', 'RepublicOfKorea:KR', 'SouthSudan:SS', 'Spain:ES',
  'SriLanka:LK', 'Sudan:SD', 'Suriname:SR', 'SvalbardAndJanMayenIslands:SJ', 'Sweden:SE', 'Switzerland:CH',
  'SyrianArabRepublic:SY', 'Taiwan:TW', 'Tajikistan:TJ', 'Tanzania:TZ', 'Thailand:TH', 'EastTimor:TL', 'Togo:TG',
  'TokelauCountry:TK', 'Tonga:TO', 'TrinidadAndTobago:TT', 'TristanDaCunha:TA', 'Tunisia:TN', 'Turkey:TR',
  'Turkmenistan:TM', 'TurksAndCaicosIslands:TC', 'TuvaluCountry:TV', 'Uganda:UG', 'Ukraine:UA',
  'UnitedArabEmirates:AE', 'UnitedKingdom:GB', 'UnitedStatesMinorOutlyingIslands:UM', 'UnitedStates:US',
  'UnitedStatesVirginIslands:VI', 'Uruguay:UY', 'Uzbekistan:UZ', 'Vanuatu:VU', 'VaticanCityState:VA', 'Venezuela:VE',
  'Vietnam:VN', 'WallisAndFutunaIslands:WF', 'WesternSahara:EH', 'World:001', 'Yemen:YE', 'Zambia:ZM', 'Zimbabwe:ZW',
], aliases: {
  AnyTerritory:0, LastCountry:261, CongoKinshasa:57, CongoBrazzaville:56, NorthKorea:174, SouthKorea:218, Russia:193,
  Syria:227, LatinAmerica:130, BosniaAndHerzegovina:29, CaribbeanNetherlands:44, Curacao:62, Czechia:64, Eswatini:76,
  Macao:139, SaintVincentAndGrenadines:201, SouthGeorgiaAndSouthSandwichIslands:217, SvalbardAndJanMayen:224,
  TimorLeste:232, UnitedStatesOutlyingIslands:247, VaticanCity:253, WallisAndFutuna:256, NauruTerritory:163,
  TokelauTerritory:234, TuvaluTerritory:242,
}, titles: {
  0:"Default", 2:"Åland Islands", 10:"Antigua & Barbuda", 29:"Bosnia & Herzegovina", 44:"Caribbean Netherlands",
  47:"Ceuta & Melilla", 53:"Cocos (Keeling) Islands", 56:"Congo - Brazzaville", 57:"Congo - Kinshasa", 62:"Curaçao",
  64:"Czechia", 76:"Eswatini", 101:"Guinea-Bissau", 105:"Heard & McDonald Islands", 107:"Hong Kong SAR China",
  115:"Isle of Man", 118:"Côte d’Ivoire", 130:"Latin America", 139:"Macao SAR China", 140:"North Macedonia",
  161:"Myanmar (Burma)", 163:"Nauru", 174:"North Korea", 186:"Pitcairn Islands", 191:"Réunion", 193:"Russia",
  195:"St. Barthélemy", 196:"St. Helena", 197:"St. Kitts & Nevis", 198:"St. Lucia", 199:"St. Martin",
  200:"St. Pierre & Miquelon", 201:"St. Vincent & Grenadines", 204:"São Tomé & Príncipe",
  217:"South Georgia & South Sandwich Islands", 218:"South Korea", 224:"Svalbard & Jan Mayen", 227:"Syria",
  232:"Timor-Leste", 234:"Tokelau", 236:"Trinidad & Tobago", 237:"Tristan da Cunha", 239:"Türkiye",
  241:"Turks & Caicos Islands", 242:"Tuvalu", 247:"U.S. Outlying Islands", 249:"U.S. Virgin Islands",
  253:"Vatican City", 256:"Wallis & Futuna", 258:"world",
} } as const;

/** A language, a script and their territories. The likeliest script and territory come first. */
export const PLACES = `
  ab-Cyrl-GE aa-Latn-ET-DJ-ER af-Latn-ZA-NA agq-Latn-CM ak-Latn-GH bss-Latn-CM sq-Latn-AL-XK-MK am-Ethi-ET
  ar-Arab-EG-DZ-BH-TD-KM-DJ-ER-IQ-IL-JO-KW-LB-LY-MR-MA-OM-PS-QA-SA-SO-SS-SD-SY-TN-AE-EH-001-YE an-Latn-ES hy-Armn-AM
  as-Beng-IN ast-Latn-ES asa-Latn-TZ cch-Latn-NG az-Latn-AZ ksf-Latn-CM bm-Latn-ML bn-Beng-BD-IN bas-Latn-CM
  ba-Cyrl-RU eu-Latn-ES be-Cyrl-BY bem-Latn-ZM bez-Latn-TZ bho-Deva-IN byn-Ethi-ER brx-Deva-IN bs-Latn-BA br-Latn-FR
  bg-Cyrl-BG my-Mymr-MM yue-Hant-HK-CN ca-Latn-ES-AD-FR-IT ceb-Latn-PH tzm-Latn-MA ckb-Arab-IQ-IR ccp-Cakm-BD-IN
  ce-Cyrl-RU chr-Cher-US cic-Latn-US cgg-Latn-UG zh-Hans-CN-HK-MO-MY-SG cu-Cyrl-RU cv-Cyrl-RU ksh-Latn-DE kw-Latn-GB
  co-Latn-FR hr-Latn-HR-BA cs-Latn-CZ da-Latn-DK-GL dv-Thaa-MV doi-Deva-IN dua-Latn-CM nl-Latn-NL-AW-BE-BQ-CW-SX-SR
  dz-Tibt-BT ebu-Latn-KE
  en-Latn-US-AS-AI-AG-AU-AT-BS-BB-BE-BZ-BM-BW-IO-VG-BI-CM-CA-KY-CX-CC-CK-CY-DK-DG-DM-ER-SZ-150-FK-FJ-FI-GM-DE-GH-GI-GD-GU-GG-GY-HK-IN-ID-IE-IM-IL-JM-JE-KE-KI-LS-LR-MO-MG-MW-MY-MV-MT-MH-MU-FM-MS-NA-NR-NL-NZ-NG-NU-NF-MP-PK-PW-PG-PH-PN-PR-RW-SH-KN-LC-VC-WS-SC-SL-SG-SX-SI-SB-ZA-SS-SD-SE-CH-TZ-TK-TO-TT-TC-TV-UG-AE-GB-UM-VI-VU-001-ZM-ZW
  myv-Cyrl-RU eo-Latn-001 et-Latn-EE ee-Latn-GH-TG ewo-Latn-CM fo-Latn-FO-DK fil-Latn-PH fi-Latn-FI
  fr-Latn-FR-DZ-BE-BJ-BF-BI-CM-CA-CF-TD-KM-CG-CD-DJ-GQ-GF-PF-GA-GP-GN-HT-CI-LU-MG-ML-MQ-MR-MU-YT-MC-MA-NC-NE-RE-RW-BL-MF-PM-SN-SC-CH-SY-TG-TN-VU-WF
  fur-Latn-IT ff-Latn-SN-BF-CM-GM-GH-GW-GN-LR-MR-NG-NE-SL gd-Latn-GB gaa-Latn-GH gl-Latn-ES lg-Latn-UG gez-Ethi-ET-ER
  ka-Geor-GE de-Latn-DE-AT-BE-IT-LI-LU-CH el-Grek-GR-CY gn-Latn-PY gu-Gujr-IN guz-Latn-KE ha-Latn-NG-GH-NE haw-Latn-US
  he-Hebr-IL hi-Deva-IN hu-Latn-HU is-Latn-IS io-Latn-001 ig-Latn-NG smn-Latn-FI id-Latn-ID ia-Latn-001 ie-Latn-EE
  iu-Cans-CA ga-Latn-IE-GB it-Latn-IT-SM-CH-VA ja-Jpan-JP jv-Latn-ID kaj-Latn-NG dyo-Latn-SN kea-Latn-CV kab-Latn-DZ
  kkj-Latn-CM kl-Latn-GL kln-Latn-KE kam-Latn-KE kn-Knda-IN ks-Arab-IN kk-Cyrl-KZ ken-Latn-CM km-Khmr-KH quc-Latn-GT
  ki-Latn-KE rw-Latn-RW kok-Deva-IN ko-Kore-KR-CN-KP ses-Latn-ML khq-Latn-ML kpe-Latn-LR-GN ku-Latn-TR nmg-Latn-CM
  ky-Cyrl-KG lkt-Latn-US lag-Latn-TZ lo-Laoo-LA la-Latn-VA lv-Latn-LV ln-Latn-CD-AO-CF-CG lt-Latn-LT jbo-Latn-001
  dsb-Latn-DE nds-Latn-DE-NL lu-Latn-CD smj-Latn-SE-NO luo-Latn-KE lb-Latn-LU luy-Latn-KE mk-Cyrl-MK jmc-Latn-TZ
  mai-Deva-IN mgh-Latn-MZ kde-Latn-TZ mg-Latn-MG ml-Mlym-IN ms-Latn-MY-BN-ID-SG mt-Latn-MT mni-Beng-IN gv-Latn-IM
  mi-Latn-NZ arn-Latn-CL mr-Deva-IN mas-Latn-KE-TZ mzn-Arab-IR mer-Latn-KE mgo-Latn-CM moh-Latn-CA mn-Cyrl-MN
  mfe-Latn-MU mua-Latn-CM mus-Latn-US naq-Latn-NA nv-Latn-US ne-Deva-NP-IN nnh-Latn-CM jgo-Latn-CM pcm-Latn-NG
  nqo-Nkoo-GN lrc-Arab-IR-IQ se-Latn-NO-FI-SE nso-Latn-ZA nd-Latn-ZW nb-Latn-NO-SJ nn-Latn-NO nus-Latn-SS ny-Latn-MW
  nyn-Latn-UG oc-Latn-FR-ES or-Orya-IN om-Latn-ET-KE osa-Osge-US os-Cyrl-GE-RU pap-Latn-CW-AW ps-Arab-AF-PK
  fa-Arab-IR-AF pl-Latn-PL pt-Latn-BR-AO-CV-GQ-GW-LU-MO-MZ-PT-ST-CH-TL prg-Latn-PL pa-Guru-IN qu-Latn-PE-BO-EC
  ro-Latn-RO-MD rm-Latn-CH rof-Latn-TZ rn-Latn-BI ru-Cyrl-RU-BY-KZ-KG-MD-UA rwk-Latn-TZ ssy-Latn-ER sah-Cyrl-RU
  saq-Latn-KE sg-Latn-CF sbp-Latn-TZ sa-Deva-IN sat-Olck-IN sc-Latn-IT seh-Latn-MZ sr-Cyrl-RS-BA-XK-ME ksb-Latn-TZ
  sn-Latn-ZW ii-Yiii-CN scn-Latn-IT sid-Latn-ET szl-Latn-PL sd-Arab-PK si-Sinh-LK sms-Latn-FI sk-Latn-SK sl-Latn-SI
  xog-Latn-UG so-Latn-SO-DJ-ET-KE sdh-Arab-IR-IQ sma-Latn-SE-NO st-Latn-ZA-LS nr-Latn-ZA
  es-Latn-ES-AR-BZ-BO-BR-IC-EA-CL-CO-CR-CU-DO-EC-SV-GQ-GT-HN-419-MX-NI-PA-PY-PE-PH-PR-US-UY-VE zgh-Tfng-MA su-Latn-ID
  sw-Latn-TZ-CD-KE-UG ss-Latn-ZA-SZ sv-Latn-SE-AX-FI gsw-Latn-CH-FR-LI syr-Syrc-IQ-SY shi-Tfng-MA blt-Tavt-VN
  dav-Latn-KE tg-Cyrl-TJ ta-Taml-IN-MY-SG-LK trv-Latn-TW twq-Latn-NE tt-Cyrl-RU te-Telu-IN teo-Latn-UG-KE th-Thai-TH
  bo-Tibt-CN-IN tig-Ethi-ER ti-Ethi-ET-ER tpi-Latn-PG to-Latn-TO ts-Latn-ZA tn-Latn-ZA-BW tr-Latn-TR-CY tk-Latn-TM
  kcg-Latn-NG uk-Cyrl-UA hsb-Latn-DE ur-Arab-PK-IN ug-Arab-CN uz-Latn-UZ vai-Vaii-LR ve-Latn-ZA vi-Latn-VN vo-Latn-001
  vun-Latn-TZ wa-Latn-BE wae-Latn-CH wbp-Latn-AU cy-Latn-GB bgn-Arab-PK-AF-IR-OM-AE fy-Latn-NL wal-Ethi-ET wo-Latn-SN
  xh-Latn-ZA yav-Latn-CM yi-Hebr-UA yo-Latn-NG-BJ dje-Latn-NE za-Latn-CN zu-Latn-ZA kgp-Latn-BR yrl-Latn-BR-CO-VE
  bgc-Deva-IN frr-Latn-DE raj-Deva-IN mdf-Cyrl-RU tok-Latn-001 pis-Latn-SB ann-Latn-NG bal-Arab-PK lij-Latn-IT
  rhg-Rohg-MM-BD trw-Arab-PK blo-Latn-BJ xnr-Deva-IN vec-Latn-IT kxv-Latn-IN kaa-Cyrl-UZ csw-Cans-CA az-Arab-IR-IQ-TR
  az-Cyrl-AZ bm-Nkoo-ML bs-Cyrl-BA yue-Hans-CN zh-Latn-CN zh-Hant-TW-HK-MO-MY en-Dsrt-US en-Shaw-GB
  ff-Adlm-GN-BF-CM-GM-GH-GW-LR-MR-NG-NE-SN-SL ha-Arab-NG-SD hi-Latn-IN iu-Latn-CA ks-Deva-IN kk-Arab-CN kok-Latn-IN
  ms-Arab-MY-BN mni-Mtei-IN mn-Mong-CN-MN pa-Arab-PK sat-Deva-IN sr-Latn-RS-BA-XK-ME sd-Deva-IN shi-Latn-MA uz-Arab-AF
  uz-Cyrl-UZ vai-Latn-LR bal-Latn-PK kxv-Deva-IN kxv-Orya-IN kxv-Telu-IN kaa-Latn-UZ`;

export const CURRENCIES = `
  AD:EUR AE:AED AF:AFN AG:XCD AI:XCD AL:ALL AM:AMD AO:AOA AR:ARS AS:USD AT:EUR AU:AUD AW:AWG AX:EUR AZ:AZN BA:BAM
  BB:BBD BD:BDT BE:EUR BF:XOF BG:BGN BH:BHD BI:BIF BJ:XOF BL:EUR BM:BMD BN:BND BO:BOB BQ:USD BR:BRL BS:BSD BT:BTN
  BW:BWP BY:BYN BZ:BZD CA:CAD CC:AUD CD:CDF CF:XAF CG:XAF CH:CHF CI:XOF CK:NZD CL:CLP CM:XAF CN:CNY CO:COP CR:CRC
  CU:CUP CV:CVE CW:XCG CX:AUD CY:EUR CZ:CZK DE:EUR DG:USD DJ:DJF DK:DKK DM:XCD DO:DOP DZ:DZD EA:EUR EC:USD EE:EUR
  EG:EGP EH:MAD ER:ERN ES:EUR ET:ETB FI:EUR FJ:FJD FK:FKP FM:USD FO:DKK FR:EUR GA:XAF GB:GBP GD:XCD GE:GEL GF:EUR
  GG:GBP GH:GHS GI:GIP GL:DKK GM:GMD GN:GNF GP:EUR GQ:XAF GR:EUR GT:GTQ GU:USD GW:XOF GY:GYD HK:HKD HN:HNL HR:EUR
  HT:HTG HU:HUF IC:EUR ID:IDR IE:EUR IL:ILS IM:GBP IN:INR IO:USD IQ:IQD IR:IRR IS:ISK IT:EUR JE:GBP JM:JMD JO:JOD
  JP:JPY KE:KES KG:KGS KH:KHR KI:AUD KM:KMF KN:XCD KP:KPW KR:KRW KW:KWD KY:KYD KZ:KZT LA:LAK LB:LBP LC:XCD LI:CHF
  LK:LKR LR:LRD LS:ZAR LT:EUR LU:EUR LV:EUR LY:LYD MA:MAD MC:EUR MD:MDL ME:EUR MF:EUR MG:MGA MH:USD MK:MKD ML:XOF
  MM:MMK MN:MNT MO:MOP MP:USD MQ:EUR MR:MRU MS:XCD MT:EUR MU:MUR MV:MVR MW:MWK MX:MXN MY:MYR MZ:MZN NA:NAD NC:XPF
  NE:XOF NF:AUD NG:NGN NI:NIO NL:EUR NO:NOK NP:NPR NR:AUD NU:NZD NZ:NZD OM:OMR PA:PAB PE:PEN PF:XPF PG:PGK PH:PHP
  PK:PKR PL:PLN PM:EUR PN:NZD PR:USD PS:ILS PT:EUR PW:USD PY:PYG QA:QAR RE:EUR RO:RON RS:RSD RU:RUB RW:RWF SA:SAR
  SB:SBD SC:SCR SD:SDG SE:SEK SG:SGD SH:SHP SI:EUR SJ:NOK SK:EUR SL:SLE SM:EUR SN:XOF SO:SOS SR:SRD SS:SSP ST:STN
  SV:USD SX:XCG SY:SYP SZ:SZL TC:USD TD:XAF TG:XOF TH:THB TJ:TJS TK:NZD TL:USD TM:TMT TN:TND TO:TOP TR:TRY TT:TTD
  TV:AUD TW:TWD TZ:TZS UA:UAH UG:UGX UM:USD US:USD UY:UYU UZ:UZS VA:EUR VC:XCD VE:VES VG:USD VI:USD VN:VND VU:VUV
  WF:XPF WS:WST XK:EUR YE:YER YT:EUR ZA:ZAR ZM:ZMW ZW:ZWG`;

/** The standard and the alternate quotation marks, and who uses them. `*` stands for the rest. */
export const QUOTES: Record<string, string> = {
  '“”‘’':
    '* bm-Nkoo yue-CN ff-Adlm-BF ff-Adlm-CM ff-Adlm-GM ff-Adlm-GH ff-Adlm-GW ff-Adlm ff-Adlm-LR ff-Adlm-MR ff-Adlm-NG ff-Adlm-NE ff-Adlm-SN ff-Adlm-SL uz-AF uz-Cyrl',
  '«»„“': 'ab bas be cu cv ky os ru sah uk',
  '„”‚’': 'agq ff',
  '«»“”':
    'sq ast bm eu br ca ewo el ie it dyo kab kk mg mua nnh oc-ES pt-AO pt-CV pt-GQ pt-GW pt-LU pt-MO pt-MZ pt-PT pt-ST pt-CH pt-TL sg sc es-US ti lij blo',
  '«»‹›': 'am az-IR az-IQ az-Arab-TR az-Cyrl fr-CH it-CH kkj mzn jgo fa rm sdh gsw wae',
  '”“’‘': 'ar ms-Arab-BN ms-Arab syr ur',
  '«»””': 'an',
  '«»«»': 'hy co fr oc yav',
  '«»‘’': 'ksf dua rw nb nn',
  '„”‘’': 'bs',
  '„“‚‘': 'bs-Cyrl ksh hr cs et de is dsb nds lb luy mk sk sl hsb',
  '„“„“': 'bg lt prg',
  '「」『』': 'yue zh-HK zh-MO zh-Hant-MY zh-TW ja',
  '‘’‘’': 'nl',
  '””’’': 'fi he lag se rn sn sv yi',
  '«»”“': 'fr-CA',
  '‘’“”': 'fur ia nso nr ss ti-ER ts tn ve',
  '„“«»': 'ka',
  '„”»«': 'hu szl',
  '»«›‹': 'kl kk-CN ug',
  '„”«»': 'nmg pl ro',
  '„”’’': 'sr',
  '“’“”': 'st',
  '«»„”': 'zgh shi',
  '“”“”': 'tk',
  '“”’‘': 'uz',
};

/** The units from kilobytes to exabytes, then that of 1,024 bytes. */
export const SIZE_UNITS: Record<string, string> = {
  'kB|MB|GB|TB|PB|EB|KiB': '* kk-CN mn-CN mn-Mong-MN sd-IN',
  'ኪባ|ሜጋባይት|ጊባ|ቴራባይት|ፔባ|EB|KiB': 'am',
  'كيلوبايت|م.ب|غ.ب|تيرابايت|بيتابايت|EB|KiB': 'ar',
  'կԲ|ՄԲ|ԳԲ|ՏԲ|ՊԲ|EB|KiB': 'hy',
  'কিঃ বাঃ|মেঃ বাঃ|গিঃ বাঃ|টেঃ বাঃ|PB|EB|KiB': 'as',
  'КБ|МБ|ГБ|ТБ|ПБ|EB|KiB': 'be',
  'ko|Mo|Go|To|Po|Eo|Kio': 'br fr ie oc',
  'Кбайт|Мбайт|Гбайт|Тбайт|Пбайт|EB|KiB': 'cv',
  'kt|Mt|Gt|Tt|Pt|Et|Kit': 'fi',
  '𞤳𞤔|𞤃𞤔|𞤘𞤔|𞤚𞤔|𞤆𞤔|EB|KiB':
    'ff-Adlm-BF ff-Adlm-CM ff-Adlm-GM ff-Adlm-GH ff-Adlm-GW ff-Adlm ff-Adlm-LR ff-Adlm-MR ff-Adlm-NG ff-Adlm-NE ff-Adlm-SN ff-Adlm-SL',
  'კბაიტი|MB|GB|ტბაიტი|პბაიტი|EB|KiB': 'ka',
  'KB|MB|GB|TB|PB|EB|KiB': 'ja',
  'kAṬ|MAṬ|GAṬ|TAṬ|PB|EB|KiB': 'kab',
  'ಕಿ.ಬೈ.|ಮೆ.ಬೈ.|ಗಿ.ಬೈ.|ಟೆ.ಬೈ.|ಪೆಬೈ|EB|KiB': 'kn',
  'кБ|MБ|ГБ|TБ|ПБ|EБ|KiБ': 'kk',
  'кБ|МБ|ГБ|ТБ|Птб|EB|KiB': 'ky',
  'കെബി|എംബി|ജിബി|ടിബി|പിബി|EB|KiB': 'ml',
  'کیلوبایت|مگابایت|گیگابایت|ترابایت|PB|EB|KiB': 'mzn',
  'кБ|МБ|ГБ|ТБ|ПБ|EB|KiB': 'mn ru uk',
  'kB|MB|GB|TB|पिटा|EB|KiB': 'ne',
  'кБ|МБ|GB|TB|PB|EB|KiB': 'sah',
  'ڪلو بائيٽز|MB|GB|TB|PB|EB|KiB': 'sd',
  'කිබ|මෙබ|ගිබ|ටෙබ|පෙබ|EB|KiB': 'si',
  'kB|MB|GB|TB|BB|EB|KiB': 'so',
  'kilobaiti|MB|GB|terabaiti|PB|EB|KiB': 'sw',
  'కేబీ|ఎమ్‌బి|జీబీ|టీబీ|పీబీ|EB|KiB': 'te',
  'ኪሎባይት|ሜጋባይት|ጊጋባይት|ቴራባይት|ፔታባይት|EB|KiB': 'ti',
  'kB ʻe|MB ʻe|GB ʻe|TB ʻe|PB ʻe|EB ʻe|KiB ʻe': 'to',
  'kB|MB|GB|TB|پی بی|EB|KiB': 'ur trw',
  'kébáìtì|MB|jíbáìtì|Tíbáìtì|Píbáìtì|EB|KiB': 'yo',
};
