export async function POST({ request, url }) {
  return new Response(`POST ${url.pathname} ${await request.text()}`, {
    headers: { 'content-type': 'text/plain' },
  });
}
