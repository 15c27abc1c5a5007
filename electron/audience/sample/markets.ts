interface Market {
  code: string;
  share: number;
  /** As people write it in a form, so that the country facet has something to unify. */
  spellings: string[];
  cities: string[];
  firstNames: string[];
  lastNames: string[];
}

const list = (text: string): string[] => text.split(', ');

export const MARKETS: Market[] = [
  {
    code: 'SE',
    share: 38,
    spellings: list('Sweden, Sverige, SE'),
    cities: list('Stockholm, Göteborg, Malmö, Umeå, Östersund, Luleå, Åre, Uppsala'),
    firstNames: list(
      'Astrid, Björn, Ebba, Elias, Freja, Gustav, Håkan, Ida, Linnéa, Måns, Nils, Saga, Sofia, Åsa, Amir, Leila, Oskar, Tuva, Viggo, Maja',
    ),
    lastNames: list(
      'Lindberg, Åkesson, Sjöström, Nyqvist, Holm, Ekdahl, Forsberg, Öberg, Wallin, Hedlund, Dahl, Haddad, Norén, Sandell, Vikström, Blom, Engström, Rask, Lundin, Falk',
    ),
  },
  {
    code: 'NO',
    share: 16,
    spellings: list('Norway, Norge'),
    cities: list('Oslo, Bergen, Tromsø, Trondheim, Bodø'),
    firstNames: list(
      'Ingrid, Sindre, Solveig, Håvard, Kari, Øystein, Maren, Eirik, Tiril, Jørgen, Silje, Aksel',
    ),
    lastNames: list('Haugen, Bakke, Sæther, Løvland, Moen, Strand, Nygård, Vik, Lien, Brekke, Tveit, Aas'),
  },
  {
    code: 'DE',
    share: 15,
    spellings: list('Germany, Deutschland, DE'),
    cities: list('Berlin, München, Hamburg, Köln, Freiburg'),
    firstNames: list('Jonas, Lena, Jürgen, Mia, Felix, Anke, Deniz, Greta, Lukas, Katrin, Moritz, Nele'),
    lastNames: list(
      'Müller, Weiß, Schäfer, Brandt, Krüger, Vogel, Yılmaz, Hartmann, Böhm, Seidel, Lorenz, Kühn',
    ),
  },
  {
    code: 'FI',
    share: 9,
    spellings: list('Finland, Suomi'),
    cities: list('Helsinki, Tampere, Oulu, Jyväskylä'),
    firstNames: list('Aino, Eero, Helmi, Väinö, Sanna, Mikko, Venla, Onni, Kaisa, Juho'),
    lastNames: list('Mäkinen, Korhonen, Järvi, Laine, Hämäläinen, Koski, Salo, Rantanen, Niemi, Aalto'),
  },
  {
    code: 'GB',
    share: 8,
    spellings: list('United Kingdom, UK'),
    cities: list('London, Edinburgh, Sheffield, Inverness'),
    firstNames: list('Isla, Oliver, Priya, Callum, Freya, Tom, Niamh, Rhys, Alice, Euan'),
    lastNames: list('Fraser, Hughes, Patel, Whitaker, Reid, Okafor, Bennett, Lowe, Marsh, Doyle'),
  },
  {
    code: 'DK',
    share: 7,
    spellings: list('Denmark, Danmark'),
    cities: list('København, Aarhus, Odense'),
    firstNames: list('Søren, Mette, Asger, Signe, Mads, Karla, Jeppe, Liva'),
    lastNames: list('Møller, Kjær, Østergaard, Lund, Thomsen, Bach, Skov, Juhl'),
  },
  {
    code: 'FR',
    share: 4,
    spellings: list('France'),
    cities: list('Grenoble, Lyon, Chambéry'),
    firstNames: list('Chloé, Théo, Inès, Rémi, Maëlle, Hugo, Zoé, Loïc'),
    lastNames: list('Lefèvre, Garnier, Côté, Roux, Benoît, Perrin, Faure, Noël'),
  },
  {
    code: 'PL',
    share: 3,
    spellings: list('Poland, Polska'),
    cities: list('Kraków, Łódź, Gdańsk'),
    firstNames: list('Łucja, Michał, Zofia, Paweł, Hanna, Kuba'),
    lastNames: list('Wójcik, Nowak, Mazur, Król, Zając, Kaczmarek'),
  },
];
