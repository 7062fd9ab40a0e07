import { z } from 'zod';

export const Settings = z.object({
  server: z.object({
    port: z.int().default(3000),
    origins: z.array(z.url()).default(['http://localhost']),
  }),
  db: z.object({
    host: z.string().default('localhost'),
    password: z.string().min(1).describe('From the secret store'),
  }),
  mail: z
    .object({ host: z.string(), port: z.int(), tls: z.boolean().default(false) })
    .default({ host: 'smtp.example.org', port: 465, tls: true }),
  alerts: z.object({ channel: z.string().default('#alerts') }),
  limits: z.record(z.string(), z.int().describe('Requests a minute')).default({ perUser: 10 }),
});

/** Hosts set `PORT`, so it needs no prefix. */
export const naming = { prefix: 'APP', names: { PORT: 'server.port' } } as const;
