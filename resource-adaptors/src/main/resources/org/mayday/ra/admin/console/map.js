// The areas, coloured by their first PSAP. A click asks the node where a call from there would go.
import {get, poll} from './api.js';
import {badge, field, fill, form, h, shortService, show, svg, whileShown} from './dom.js';

const SOS = 'urn:service:sos';
const COLOURS = ['#2f6fde', '#e07b1a', '#1d9a6c', '#a04fd0', '#d6457a', '#0f9bb0', '#8a8f1e', '#8c5a3c'];
const UNROUTED = '#8590a0';
const REFRESH_MILLIS = 3000;

export async function mapPage(page) {
  const [areas, settings, status] = await Promise.all([get('map'), get('console'), get('status')]);
  const psaps = status.peers.filter((peer) => peer.kind === 'psap');
  let peers = psaps;
  const stateOf = (name) => badge(peers.find((peer) => peer.name === name)?.state ?? 'unknown');
  const colourOf = (name) => COLOURS[psaps.findIndex((psap) => psap.name === name) % COLOURS.length] ?? UNROUTED;
  const services = new Set([SOS, ...areas.features.flatMap((area) => area.properties.routes.map((route) => route.service))]);
  const service = h('select', {onchange: () => (drawAreas(), ask())}, [...services].map((urn) => h('option', {value: urn}, shortService(urn))));
  const [lat, lon] = ['lat', 'lon'].map((name) => h('input', {name, size: 8, inputmode: 'decimal', required: true}));
  const answer = h('div.answer', h('p.muted', areas.features.length ? 'Click the map.' : 'There are no areas yet. Import boundaries under Tables.'));
  const canvas = h('div.card.canvas');
  const swatch = (name) => svg('svg.swatch', {viewBox: '0 0 2 2'}, svg('circle', {cx: 1, cy: 1, r: 1, fill: colourOf(name)}));
  const psapLine = (name) => h('li', {'data-psap': name}, swatch(name), h('span', name), stateOf(name));
  fill(page, canvas, h('div.stack',
    h('section.card', h('h2', 'Where would a call from here go?'),
      form('search', () => ask(true), field('Latitude', lat), field('Longitude', lon), field('Service', service), h('button', 'Ask')),
      answer),
    areas.placesTotal > areas.places.length && h('p.muted', `The map shows ${areas.places.length} of ${areas.placesTotal} places.`),
    h('section.card', h('h2', 'PSAPs'), h('ul.psaps', psaps.map((psap) => psapLine(psap.name))))));

  const map = L.map(canvas, {attributionControl: false, zoomSnap: 0.25, maxZoom: 18}).setView([20, 0], 2);
  L.control.scale().addTo(map);
  if (settings.tiles) {
    L.tileLayer(settings.tiles).addTo(map);
    // Leaflet takes its attribution as HTML.
    L.control.attribution({prefix: h('span', settings.tilesCredit).innerHTML}).addTo(map);
  }
  const layer = L.featureGroup().addTo(map);
  const places = L.featureGroup(areas.places.map((place) => drawPlace(place))).addTo(map);
  const pin = L.circleMarker([0, 0], {radius: 7, color: '#fff', weight: 3, fillColor: '#d6362b', fillOpacity: 1, interactive: false});

  function drawPlace({name, label, lat, lon, radius}) {
    const style = {color: UNROUTED, weight: 1, fillOpacity: 0.08, interactive: false};
    const dot = L.circleMarker([lat, lon], {radius: 4, color: '#fff', weight: 1, fillColor: '#222', fillOpacity: 1, className: 'place'});
    return L.featureGroup([L.circle([lat, lon], {...style, radius}), dot.bindTooltip(h('div', label ?? name))]);
  }

  function drawAreas() {
    layer.clearLayers();
    for (const area of areas.features) {
      const {name, routes, labelAt} = area.properties;
      const route = routes.filter((each) => `${service.value}.`.startsWith(`${each.service}.`))
        .sort((one, other) => other.service.length - one.service.length)[0];
      if (route || routes.length === 0) {
        const label = () => h('div', h('b', name), h('div', route ? `→ ${route.psaps.join(', ')}` : 'no route'));
        L.geoJSON(area, {style: {color: colourOf(route?.psaps[0]), weight: 2, fillOpacity: 0.22}})
          .bindTooltip(label(), {sticky: true})
          .addTo(layer)
          .bringToBack();
        if (labelAt) {
          L.tooltip({permanent: true, direction: 'center', className: 'label'}).setLatLng([labelAt[1], labelAt[0]]).setContent(label()).addTo(layer);
        }
      }
    }
  }

  function ask(typed) {
    if (!lat.value) {
      return;
    }
    show(answer, async () => {
      const found = await get('route', {lat: lat.value, lon: lon.value, service: service.value});
      pin.setLatLng([Number(lat.value), Number(lon.value)]).addTo(map).bringToFront();
      if (typed) {
        map.panInside(pin.getLatLng());
      }
      return [h('p.reason', found.reason), h('h3', 'In order of trying'), h('ul.psaps', found.psaps.map(psapLine))];
    });
  }

  drawAreas();
  places.bringToFront();
  if (layer.getLayers().length || areas.places.length) {
    map.fitBounds((layer.getLayers().length ? layer : places).getBounds(), {padding: [40, 40], animate: false});
  }
  map.on('click', (event) => {
    const place = event.latlng.wrap();
    [lat.value, lon.value] = [place.lat.toFixed(5), place.lng.toFixed(5)];
    ask();
  });
  whileShown(canvas, REFRESH_MILLIS, async () => {
    // While the node does not answer, the states are unknown.
    peers = await poll('status').then((now) => now.peers.filter((peer) => peer.kind === 'psap'), () => []);
    page.querySelectorAll('[data-psap]').forEach((line) => line.lastChild.replaceWith(stateOf(line.dataset.psap)));
  });
  window.addEventListener('hashchange', () => map.remove(), {once: true});
}
