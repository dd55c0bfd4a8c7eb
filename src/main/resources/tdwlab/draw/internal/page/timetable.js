// The trips on show, with their cost and collisions counted from the times of their visits.

class Timetable {
  constructor(data, trips) {
    this.trips = trips.map((trip, demand) => {
      const { vertices, arcs, times } = data.walks[trip.walk];
      return { ...trip, demand, vertices, arcs, times: times.map((time) => time + trip.delay) };
    });
    const arrivals = this.trips.map((trip) => trip.times.at(-1));
    this.end = Math.max(0, ...arrivals);
    this.cost = data.objective === "max" ? this.end : arrivals.reduce((a, b) => a + b, 0);
    this.waiting = trips.reduce((sum, trip) => sum + trip.delay, 0);
    this.collisions = Timetable.collisionsOf(this.trips);
  }

  /** The trips that the tabulated forward map gives for these choices. */
  static forward(data, choices) {
    const applies = (rule) => rule.when.every(([choice, value]) => choices[choice] === value);
    return data.table.map(({ rules }) => rules.find(applies).trip);
  }

  static collisionsOf(trips) {
    const firstThere = new Map();
    const collisions = [];
    for (const trip of trips) {
      trip.vertices.forEach((vertex, j) => {
        const time = trip.times[j];
        const key = `${vertex} ${time}`;
        if (firstThere.has(key)) {
          collisions.push({ vertex, time, demands: [firstThere.get(key), trip.demand] });
        } else {
          firstThere.set(key, trip.demand);
        }
      });
    }
    return collisions.sort((a, b) => a.time - b.time);
  }
}
